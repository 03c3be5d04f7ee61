import { InjectionToken } from '@angular/core';

/** The base URL of the product API. Provide another in the app's config to change it. */
export const PRODUCT_API_URL = new InjectionToken('PRODUCT_API_URL', {
  factory: () => '/api/products',
});
