import { routePath } from 'arch-lib/router';

/** Where the order pages are mounted, for links from anywhere in the app. */
export const orderListPath = routePath('orders', { query: { customerId: 'string' } });
export const newOrderPath = orderListPath.child('new');
export const orderPath = orderListPath.child(':orderId', { params: { orderId: 'number' } });
