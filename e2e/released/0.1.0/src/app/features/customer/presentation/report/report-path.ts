import { routePath } from 'arch-lib/router';

export const reportPath = routePath('customers').child('report');
