import { InjectionToken } from '@angular/core';

/** The base URL of the customer API. Provide another in the app's config to change it. */
export const CUSTOMER_API_URL = new InjectionToken<string>('CUSTOMER_API_URL', {
  factory: () => '/api/customers',
});
