import { type HttpInterceptorFn, HttpResponse } from '@angular/common/http';
import { catchError, of, tap } from 'rxjs';
import { statusOf } from './status-of';

/** Takes "not found" for success where an earlier DELETE of that URL got no clear answer. */
export function repeatedDeletes(): HttpInterceptorFn {
  const unanswered = new Set<string>();

  return (request, next) => {
    if (request.method !== 'DELETE') return next(request);
    const url = request.urlWithParams;
    const isRepeated = unanswered.has(url);
    // From now, since one that is cancelled or timed out hears nothing more.
    unanswered.add(url);
    return next(request).pipe(
      catchError((error: unknown) => {
        const status = statusOf(error) ?? 0;
        if (isRepeated && (status === 404 || status === 410)) {
          return of(new HttpResponse({ status: 204, statusText: 'No Content', url }));
        }
        const isRefused = status >= 400 && status < 500 && status !== 408;
        if (isRefused && !isRepeated) unanswered.delete(url);
        throw error;
      }),
      tap((event) => {
        if (event instanceof HttpResponse) unanswered.delete(url);
      }),
    );
  };
}
