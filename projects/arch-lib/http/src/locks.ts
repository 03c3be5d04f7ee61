import type { HttpResponse } from '@angular/common/http';
import { Failure } from 'arch-lib';
import {
  catchError,
  concatMap,
  defer,
  map,
  type MonoTypeOperatorFunction,
  type Observable,
  of,
  type OperatorFunction,
  take,
} from 'rxjs';
import { statusOf } from './status-of';

/**
 * Reads a response's body with `read`, and gives the record the response's ETag as `$etag`. Many
 * servers answer a write with none. The record then keeps that of `before`, until it is read again.
 *
 * @example
 * http.get(url, { observe: 'response' }).pipe(withETag(lamps.one()));
 */
export function withETag<T extends object>(
  read: OperatorFunction<unknown, T>,
  before?: { readonly $etag?: string | undefined },
): OperatorFunction<HttpResponse<unknown>, T & { readonly $etag?: string }> {
  return concatMap(({ body, headers }) =>
    of(body).pipe(
      read,
      map((record) => ({ ...record, $etag: headers.get('ETag') ?? before?.$etag })),
    ),
  );
}

/**
 * The header by which a server refuses to change a record that is no longer as it was read. It
 * throws for a record without an ETag, so that nothing is saved unlocked.
 *
 * @example
 * http.put(url, { ...lamp, ...changes, $etag: undefined }, { headers: ifMatch(lamp) });
 */
export function ifMatch(record: { readonly $etag?: string | undefined }): { 'If-Match': string } {
  if (record.$etag) return { 'If-Match': record.$etag };
  throw new Failure(
    'unknown',
    'Nothing was sent, because the record came without an ETag. The server must send one, and to ' +
      'another origin also "Access-Control-Expose-Headers: ETag".',
  );
}

/**
 * The value of a record's version field. It throws if there is none, so that nothing is saved unlocked.
 *
 * @example
 * http.patch(url, { ...patchBody(lamp, changes), version: versionOf(lamp, 'version') });
 */
export function versionOf<T, Name extends keyof T & string>(
  record: T,
  name: Name,
): NonNullable<T[Name]> {
  const version = record[name];
  if (version !== undefined && version !== null) return version;
  throw new Failure(
    'unknown',
    `Nothing was sent, because the record came without its version. The server must send "${name}".`,
  );
}

/**
 * Gives a write that the server's lock has refused a message that says so. A 409 has other causes
 * too, such as a record that is in use, so `hasChanged` is asked about that.
 *
 * @example
 * http.delete(url, { headers: ifMatch(lamp) }).pipe(whenChanged('The lamp has been changed.'));
 */
export function whenChanged<T>(
  message: string,
  hasChanged: () => Observable<boolean> = () => of(false),
): MonoTypeOperatorFunction<T> {
  return catchError((cause: unknown) => {
    const status = statusOf(cause);
    const isByLock = status === 409 ? defer(hasChanged) : of(status === 412);
    return isByLock.pipe(
      take(1),
      catchError(() => of(false)),
      map((isChanged) => {
        throw isChanged ? new Failure('conflict', message, { cause, status }) : cause;
      }),
    );
  });
}
