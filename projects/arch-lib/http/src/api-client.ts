import { HttpClient, type HttpHandlerFn } from '@angular/common/http';
import { assertInInjectionContext, inject } from '@angular/core';
import { freshReads } from './fresh-reads';
import { repeatedDeletes } from './repeated-deletes';
import { timeLimit } from './time-limit';
import { weakETags } from './weak-etags';

/**
 * The app's `HttpClient`, with its interceptors, for a repository. A request fails as `timeout` after
 * `REQUEST_TIME_LIMIT`, a read around a write is not answered from the browser's HTTP cache, and a
 * DELETE that is repeated after a lost reply succeeds on a 404.
 *
 * @example
 * private readonly http = apiClient();
 */
export function apiClient(): HttpClient {
  if (typeof ngDevMode !== 'undefined' && ngDevMode) assertInInjectionContext(apiClient);
  const http = inject(HttpClient);
  const outermostFirst = [repeatedDeletes(), weakETags, freshReads(), timeLimit()];
  const handle = outermostFirst.reduceRight<HttpHandlerFn>(
    (next, step) => (request) => step(request, next),
    (request) => http.request(request),
  );
  return new HttpClient({ handle });
}
