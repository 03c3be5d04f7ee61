import { InjectionToken } from '@angular/core';

/** The base URL of the coupon API. Provide another in the app's config to change it. */
export const COUPON_API_URL = new InjectionToken<string>('COUPON_API_URL', {
  factory: () => '/api/coupons',
});
