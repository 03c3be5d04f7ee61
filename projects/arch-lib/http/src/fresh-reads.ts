import {
  type HttpHeaders,
  type HttpInterceptorFn,
  type HttpRequest,
  HttpResponse,
} from '@angular/common/http';
import { inject } from '@angular/core';
import { WRITES } from 'arch-lib/private';
import { catchError, concatMap, filter, of } from 'rxjs';
import { statusOf } from './status-of';

/**
 * Keeps the browser's HTTP cache from answering a read that a write rests on, or that follows one.
 * It asks again only where the reply could have been kept, since no one way of asking suits every
 * app: XHR has no `cache` option, and another origin may refuse a `Cache-Control` header.
 */
export function freshReads(): HttpInterceptorFn {
  const writes = inject(WRITES);
  let hasWritten = false;

  return (request, next) => {
    const isRead = ['GET', 'HEAD'].includes(request.method);
    hasWritten ||= !isRead;
    if (!isRead || !(hasWritten || writes.open.size > 0)) return next(request);
    return next(request).pipe(
      concatMap((event) => {
        if (!(event instanceof HttpResponse) || !mayBeKept(event.headers)) return of(event);
        return next(pastCache(request, event.url)).pipe(
          filter((again) => again instanceof HttpResponse),
          catchError((error: unknown) => {
            // A server that refuses unknown parameters can give nothing newer.
            if (statusOf(error) === 400 || statusOf(error) === 422) return of(event);
            throw error;
          }),
        );
      }),
    );
  };
}

/** A page may read these three headers from any origin. */
function mayBeKept(headers: HttpHeaders): boolean {
  const control = headers.getAll('Cache-Control')?.join() ?? '';
  if (/no-store|no-cache/i.test(control)) return false;
  if (/(max-age|stale-while-revalidate)="?0*[1-9]/i.test(control)) return true;
  return !/max-age/i.test(control) && (headers.has('Expires') || headers.has('Last-Modified'));
}

/** Only the reply tells where a request went, since an interceptor may have sent it elsewhere. */
function pastCache(request: HttpRequest<unknown>, repliedFrom: string | null): typeof request {
  const { origin } = Object(globalThis.location) as Partial<Location>;
  const isOwnOrigin = origin && new URL(repliedFrom ?? '', origin).origin === origin;
  return isOwnOrigin
    ? request.clone({ setHeaders: { 'Cache-Control': 'no-cache' } })
    : request.clone({ setParams: { _: Math.random().toString(36).slice(2) } });
}
