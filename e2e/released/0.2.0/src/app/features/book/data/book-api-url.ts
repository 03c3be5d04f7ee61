import { InjectionToken } from '@angular/core';

/** The base URL of the book API. Provide another in the app's config to change it. */
export const BOOK_API_URL = new InjectionToken<string>('BOOK_API_URL', {
  factory: () => '/api/v2',
});
