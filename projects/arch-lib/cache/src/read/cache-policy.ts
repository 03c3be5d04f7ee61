import type { PolicyHooks, PolicyHost, TaskRun } from 'arch-lib';
import { map, Observable, type Subscriber, type TeardownLogic } from 'rxjs';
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

  /** Whether the entry's value can be the run's answer. */
  function mayAnswer(entry: Entry, { trigger, outdatedBy }: TaskRun<I>): boolean {
    const isForCache = !!outdatedBy && (reader?.hasAskedFor(outdatedBy) ?? true);
    // Whoever reloads wants what the server has from now on.
    if (trigger === 'reload' && !isForCache) entry.expire();
    return !!reader && (isForCache ? entry.isValid : entry.isFresh());
  }

  function load(run: TaskRun<I>, next: () => Observable<O>, to: Subscriber<O>): TeardownLogic {
    const entry = store.entryFor(read, run.input);
    const see = (value: O): O => {
      if (reader) reader.seen = value;
      return value;
    };
    reader?.follow(entry);
    if (!mayAnswer(entry, run)) return fetch(entry, next).pipe(map(see)).subscribe(to);
    to.next(see(entry.value as O));
    return to.complete();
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
    intercept: (run, next) => new Observable((subscriber) => load(run, next, subscriber)),
  };
}
