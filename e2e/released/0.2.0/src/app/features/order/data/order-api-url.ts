import { InjectionToken } from '@angular/core';

/** The base URL of the order API. Provide another in the app's config to change it. */
export const ORDER_API_URL = new InjectionToken<string>('ORDER_API_URL', {
  factory: () => '/api/orders',
});
