import type { PolicyHooks, PolicyHost, TaskRun } from 'arch-lib';
import { defer, type Observable, of, tap } from 'rxjs';
import type { CacheStore, ReadDefinition } from '../store/cache-store';
import type { Entry } from '../store/entry';
import { LiveReader } from './live-reader';

/** Where a use case holds its policy, for whichever task runs it. It is not public. */
export const OWN_POLICY: unique symbol = /* @__PURE__ */ Symbol.for('arch-lib.policy');

/** Gives a fresh value for the entry, given the task's own way to load. */
export type Fetch<O> = (entry: Entry, next: () => Observable<O>) => Observable<O>;

/** Makes a task a reader of the cache. Call it in the task's injection context. */
export function cacheHooks<I, O>(
  store: CacheStore,
  read: ReadDefinition<I>,
  task: PolicyHost,
  fetch: Fetch<O>,
): PolicyHooks<I, O> {
  // A command, and a pager's later pages, are not kept in step by themselves.
  const reader = task.revalidate && new LiveReader(store, task);

  function load(run: TaskRun<I>, next: () => Observable<O>): Observable<O> {
    const entry = store.entryFor(read, run.input);
    reader?.follow(entry);
    const isForCache = !!run.outdatedBy && (reader?.hasAskedFor(run.outdatedBy) ?? true);
    if (reader && isForCache && entry.isValid) return of(entry.value as O);
    // Whoever reloads wants what the server has from now on.
    if (run.trigger === 'reload' && !isForCache) entry.expire();
    return reader && entry.isFresh() ? of(entry.value as O) : fetch(entry, next);
  }

  return {
    refreshesSilently: true,
    initialValue(input) {
      try {
        return store.entryFor(read, input).known() as O | undefined;
      } catch {
        // The run fails with it.
        return undefined;
      }
    },
    onInputChange: () => reader?.follow(undefined),
    intercept: (run, next) =>
      defer(() => load(run, next)).pipe(
        tap((value) => {
          if (reader) reader.seen = value;
        }),
      ),
  };
}
