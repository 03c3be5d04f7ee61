import { InjectionToken } from '@angular/core';

/** The base URL of the kiln API. Provide another in the app's config to change it. */
export const KILN_API_URL = new InjectionToken('KILN_API_URL', { factory: () => '/api/kilns' });
