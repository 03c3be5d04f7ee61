import { routePath } from 'arch-lib/router';

export const productPath = routePath('products/:id', { params: { id: 'number' } });
export const orderPath = routePath('orders/:id', { params: { id: 'number' } });
