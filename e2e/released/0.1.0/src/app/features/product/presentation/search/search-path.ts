import { routePath } from 'arch-lib/router';

export const searchPath = routePath('products').child('search');
