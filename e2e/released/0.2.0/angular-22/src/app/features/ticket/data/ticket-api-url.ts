import { InjectionToken } from '@angular/core';

/** The base URL of the ticket API. Provide another in the app's config to change it. */
export const TICKET_API_URL = new InjectionToken<string>('TICKET_API_URL', {
  factory: () => '/api/tickets',
});
