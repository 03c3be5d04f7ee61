import type { HttpInterceptorFn } from '@angular/common/http';
import { catchError, tap } from 'rxjs';
import { statusOf } from './status-of';

/**
 * Some servers match a weak ETag as they gave it. By the standard it matches nothing, and a proxy
 * that compresses replies turns `"7"` into `W/"7"`. So one that is refused is tried without its mark.
 */
export const weakETags: HttpInterceptorFn = (request, next) => {
  const tag = request.headers.get('If-Match');
  if (!tag?.startsWith('W/')) return next(request);
  return next(request).pipe(
    catchError((error: unknown) => {
      if (statusOf(error) !== 412) throw error;
      const strong = request.clone({ setHeaders: { 'If-Match': tag.slice('W/'.length) } });
      return next(strong).pipe(tap({ error: (again: unknown) => warnIfRefused(again, tag) }));
    }),
  );
};

function warnIfRefused(error: unknown, tag: string): void {
  if (typeof ngDevMode === 'undefined' || !ngDevMode || statusOf(error) !== 412) return;
  console.warn(
    `arch-lib: the server refused the weak ETag ${tag}. If nobody has changed the record, the ` +
      'server matches only strong ETags. Have it send those, or lock by a version field.',
  );
}
