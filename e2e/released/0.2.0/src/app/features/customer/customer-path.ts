import { routePath } from 'arch-lib/router';

/** Where the customer pages are mounted, for links from anywhere in the app. */
export const customerListPath = routePath('customers');
export const newCustomerPath = customerListPath.child('new');
export const customerPath = customerListPath.child(':customerId');
