import { inject } from '@angular/core';
import type { TaskPolicy } from 'arch-lib';
import type { Observable } from 'rxjs';
import type { Freshness } from '../cache-options';
import { CacheStore, type ReadDefinition } from '../store/cache-store';
import type { Topics } from '../topic';
import { cacheHooks } from './cache-policy';

export interface WithCacheOptions<I> extends Freshness {
  /** The data that the source reads for an input. */
  readonly reads: Topics | ((input: I) => Topics);
  /** `false` keeps the server's values out of the page. */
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
    transferKey: () => transfer && name,
    freshFor,
    keepFor,
  };
  return (task) =>
    cacheHooks(inject(CacheStore), read, task, (entry, next) => entry.fetch(next) as Observable<O>);
}
