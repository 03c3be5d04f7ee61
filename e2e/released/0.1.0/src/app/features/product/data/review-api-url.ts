import { InjectionToken } from '@angular/core';

/** The base URL of the review API. Provide another in the app's config to change it. */
export const REVIEW_API_URL = new InjectionToken<string>('REVIEW_API_URL', {
  factory: () => '/api/reviews',
});
