import type { PolicyHooks, PolicyHost, TaskRun } from 'arch-lib';
import { RECONNECTED } from 'arch-lib/private';
import { Observable, type Subscriber, type TeardownLogic } from 'rxjs';
import type { CacheStore, ReadDefinition } from '../store/cache-store';
import type { Entry } from '../store/entry';
import type { SharedRequest } from '../store/shared-request';
import { LiveReader } from './live-reader';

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
  /** The run that last waited for a request, and that request. */
  let waited: readonly [TaskRun<I>, SharedRequest?] | undefined;

  /** Whether the entry's value can be the run's answer. */
  function mayAnswer(entry: Entry, run: TaskRun<I>): boolean {
    const cause = run.outdatedBy;
    const isForCache = !!cause && (cause === RECONNECTED || (reader?.hasAskedFor(cause) ?? true));
    // Whoever reloads wants what the server has from now on.
    if (run.trigger === 'reload' && !isForCache) entry.expire();
    // A retry has given up on its request, although others may still wait for that.
    if (waited?.[0] === run && waited[1] === entry.joinable) entry.joinable = undefined;
    return !!reader && (isForCache ? entry.isValid : entry.isFresh());
  }

  function load(run: TaskRun<I>, next: () => Observable<O>, to: Subscriber<O>): TeardownLogic {
    const entry = store.entryFor(read, run.input);
    const wasGone = reader?.wasDeleted && run.outdatedBy;
    const succeed = (value: O): void => {
      if (reader) reader.seen = value;
      to.next(value);
      to.complete();
    };
    const error = (failure: unknown): void => {
      reader?.onFailure();
      // That a deleted record is still gone is no news.
      if (!wasGone || !entry.isWithdrawn) return to.error(failure);
      reader?.onDeleted();
      to.complete();
    };
    reader?.follow(entry);
    if (mayAnswer(entry, run)) return succeed(entry.value as O);
    to.add(fetch(entry, next).subscribe({ next: succeed, error, complete: () => to.complete() }));
    waited = [run, entry.joinable];
    // Hydration cannot wait for a promise, or the page would flash.
    if (entry.isHeldFresh && entry.isFresh()) succeed(entry.value as O);
  }

  const hooks: PolicyHooks<I, O> & { isOutdated?: boolean } = {
    refreshesSilently: true,
    initialValue(input) {
      try {
        const entry = store.entryFor(read, input);
        hooks.isOutdated = entry.isOutdated;
        return entry.known() as O | undefined;
      } catch {
        // The run fails with it.
        return undefined;
      }
    },
    onInputChange: () => reader?.follow(undefined),
    intercept: (run, next) => new Observable((subscriber) => load(run, next, subscriber)),
  };
  return hooks;
}
