import type { Entry } from './store/entry';

/** What a cache knows of one read with one input, at the moment of asking. */
export interface CacheEntry {
  /** The use case's class name, or the name given to `withCache`. */
  readonly label: string;
  readonly input: unknown;
  /** What a new reader would show at once, if anything. */
  readonly value: unknown;
  readonly readers: number;
  /** It is `outdated` from a change or a failure until a later read has answered. */
  readonly status: 'loading' | 'loaded' | 'outdated';
  /** The last write, or the like, that outdated it. */
  readonly outdatedBy: string | undefined;
}

export function describeEntry(entry: Entry): CacheEntry {
  return {
    label: entry.origin.label,
    input: entry.origin.input,
    value: entry.known(),
    readers: entry.readers.size,
    status: entry.isLoading() ? 'loading' : entry.isValid ? 'loaded' : 'outdated',
    outdatedBy: entry.outdatedBy,
  };
}
