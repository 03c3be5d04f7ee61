import { routePath } from 'arch-lib/router';

/** Where the ticket pages are mounted, for links from anywhere in the app. */
export const ticketListPath = routePath('tickets', { query: { customerId: 'string' } });
export const newTicketPath = ticketListPath.child('new');
export const ticketPath = ticketListPath.child(':ticketId');
