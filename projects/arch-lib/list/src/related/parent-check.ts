import { assertInInjectionContext, computed, inject, Injector, type Signal } from '@angular/core';
import {
  type AsyncState,
  Failure,
  type OwnerOptions,
  type TaskPolicy,
  type TaskSource,
} from 'arch-lib';
import { defer, of, switchMap, throwError, timeout } from 'rxjs';
import type { Lookup, RecordId, WhyMissing } from '../lookup/lookup-types';
import { readOf, whyUnread } from '../lookup/name-reads';

/** How long a save waits for the parent's answer, at most. */
const PATIENCE = 3000;

export interface ParentCheckOptions extends OwnerOptions {
  /** For a form: a parent that could not be loaded blocks the page too, since it may not exist. */
  readonly strict?: boolean;
}

/** Give it to `<arch-load-state>`. */
export interface ParentCheck {
  /** Whether the page must not be shown: its parent is still being looked for, or is not there. */
  readonly isBlocking: Signal<boolean>;
  readonly state: Signal<AsyncState<true, Failure>>;
  reload(): void;
  /** For a command's `use`: looks once more, and fails with this message if the parent has gone. */
  guard<I, O>(message: string): TaskPolicy<I, O>;
}

interface Probe {
  /** It is `undefined` for a parent that exists, or about which nothing can be known. */
  problem(): WhyMissing | 'loading' | undefined;
  failure?(): unknown;
  retry(): void;
  /** Asks the server again, where that can be done for one record. */
  refresh?(): Promise<unknown>;
}

/**
 * Finds out whether the record that a page's address leads through exists. `source` reads one
 * such record, or is their lookup. A parent that the user may not read does not block the page.
 *
 * @example
 * readonly orderCheck = parentCheck(inject(GetOrder), noteListPath.signals().params.orderId);
 */
export function parentCheck<Id extends RecordId | object>(
  source: TaskSource<NoInfer<Id>, unknown, unknown> | Lookup<NoInfer<Id> & RecordId>,
  id: () => Id,
  options: ParentCheckOptions = {},
): ParentCheck {
  if (!options.injector) assertInInjectionContext(parentCheck);
  const injector = options.injector ?? inject(Injector);
  const probe =
    'statusOf' in source
      ? byLookup(source, id as () => Id & RecordId)
      : byRead(source, id, injector);
  const problem = computed(() => probe.problem());
  const state = computed(() => {
    const now = problem();
    if (now === 'loading') return { status: now };
    if (now === 'notFound') return { status: 'failure', failure: new Failure(now) };
    if (now !== 'failed' || !options.strict) return { status: 'success', value: true };
    const cause = probe.failure?.();
    const failure = cause instanceof Failure ? cause : new Failure('unknown', '', { cause });
    return { status: 'failure', failure };
  }) as ParentCheck['state'];
  return {
    isBlocking: computed(() => state().status !== 'success'),
    state,
    reload: () => probe.retry(),
    guard: (message) => () => ({
      intercept: (_run, next) =>
        defer(() => probe.refresh?.() ?? of(undefined)).pipe(
          // Only a clear "not found" stops a save.
          timeout({ first: PATIENCE, with: () => of(undefined) }),
          switchMap(() =>
            problem() === 'notFound' ? throwError(() => new Failure('notFound', message)) : next(),
          ),
        ),
    }),
  };
}

function byRead<Id>(
  source: TaskSource<Id, unknown, unknown>,
  id: () => Id,
  injector: Injector,
): Probe {
  const read = readOf(source, { input: id, use: [], injector });
  return {
    problem() {
      if (read.value() !== undefined) return read.value() === null ? 'notFound' : undefined;
      if (read.isLoading()) return 'loading';
      return read.isNotFound() ? 'notFound' : whyUnread(read);
    },
    failure: read.failure,
    retry: () => void read.reload(),
    refresh: () => read.reload({ silent: true }),
  };
}

function byLookup<Id extends RecordId>(lookup: Lookup<Id>, id: () => Id): Probe {
  return {
    problem() {
      try {
        return lookup.statusOf(id()) === 'loading' ? 'loading' : lookup.whyMissing(id());
      } catch (thrown) {
        // This is how a route's param says that it has the wrong type.
        if (thrown instanceof Failure && thrown.kind === 'notFound') return 'notFound';
        throw thrown;
      }
    },
    retry: () => lookup.retry(),
  };
}
