import { inject } from '@angular/core';
import { fail, ok, type Result, type TaskPolicy, unwrap } from 'arch-lib';
import { catchError, defer, map, type Observable, of } from 'rxjs';
import type { Freshness } from '../cache-options';
import { CacheStore, type ReadDefinition } from '../store/cache-store';
import type { Entry } from '../store/entry';
import type { Load } from '../store/shared-request';
import type { Topics } from '../topic';
import { cacheHooks } from './cache-policy';

export interface WithCacheOptions<I> extends Freshness {
  /** The data that the source reads for an input. */
  readonly reads: Topics | ((input: I) => Topics);
  /** `false` keeps the server's values out of the page, also under `withHandOver`. */
  readonly transfer?: boolean;
}

/**
 * Gives a function source what a `ReadUseCase` has. Equal inputs under one `name` share an entry.
 * Of a stream, the first value counts.
 *
 * @example
 * query(getProduct, { input: id, use: [withCache('product', { reads: PRODUCTS.one })] });
 */
export function withCache<I, O>(name: string, options: WithCacheOptions<I>): TaskPolicy<I, O> {
  const { reads, freshFor, keepFor, transfer = true } = options;
  const read: ReadDefinition<I> = {
    identity: name,
    label: `withCache('${name}')`,
    reads: (input) => (typeof reads === 'function' ? reads(input) : reads),
    name: transfer && name,
    freshFor,
    keepFor,
  };
  return (task) => cacheHooks<I, O>(inject(CacheStore), read, task, fetchThrough);
}

function fetchThrough<O>(entry: Entry, next: () => Observable<O>): Observable<O> {
  const load: Load = () =>
    defer(next).pipe(
      map((value) => ok(value)),
      catchError((failure: unknown) => of(fail(failure))),
    );
  return entry.fetch(load).pipe(map((answer) => unwrap(answer as Result<O>)));
}
