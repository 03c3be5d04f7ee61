import { routePath } from 'arch-lib/router';

/** Where the product pages are mounted, for links from anywhere in the app. */
export const productListPath = routePath('products');
export const newProductPath = productListPath.child('new');
export const productPath = productListPath.child(':productId');
