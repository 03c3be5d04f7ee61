import { computed, type Signal } from '@angular/core';
import type { Observable } from 'rxjs';
import type { Failure } from '../result/failure';
import type { Result } from '../result/result';
import type { OwnerOptions } from '../setup/owner';
import type { RunContext, Work } from '../use-case/execution';
import { type AsyncState, type AsyncStatus, sameState } from './async-state';
import type { TaskPolicy } from './task-policy';

/** Any use case, or a fake with the same `run`. */
export interface Runnable<I, O, F = Failure> {
  run: (
    input: I,
    context: RunContext,
  ) => Result<O, F> | Promise<Result<O, F>> | Observable<Result<O, F>>;
}

/** What a task runs: a use case, or a function that gives a value, a Promise or an Observable. */
export type TaskSource<I, O, F = Failure> =
  Runnable<I, O, F> | ((input: I, context: RunContext) => Work<O>);

/**
 * What a run does about those before it: `latest` cancels them, `queue` waits for them, `drop`
 * gives up while one is in flight, and `parallel` runs beside them.
 */
export type Concurrency = 'latest' | 'queue' | 'drop' | 'parallel';

export interface TaskOptions<I, O, F = Failure> extends OwnerOptions {
  readonly concurrency?: Concurrency;
  /** Policies. The first is the outermost. */
  readonly use?: readonly TaskPolicy<I, O>[];
  /** Called with each value, after the state is set. Never after the owner is destroyed. */
  readonly onSuccess?: (value: O, input: I) => unknown;
  /** Called with each failure but a cancellation. Never after the owner is destroyed. */
  readonly onFailure?: (failure: F | Failure, input: I) => unknown;
}

export interface TaskRunOptions {
  /** Runs without the loading state, as for a refresh in the background. */
  readonly silent?: boolean;
}

/** What queries, commands and pagers share. Reading never throws. */
export interface Task<T, F = Failure> {
  readonly state: Signal<AsyncState<T, F>>;
  readonly status: Signal<AsyncStatus>;
  readonly value: Signal<T | undefined>;
  readonly failure: Signal<F | undefined>;
  readonly isLoading: Signal<boolean>;
  /** Aborts running and queued work. The state goes back to what it was before. */
  cancel(reason?: unknown): void;
}

/** Adds the signals that every task has to its `members`. */
export function withSignals<T, F, Members extends object>(
  read: () => AsyncState<T, F>,
  members: Members,
): Members & Omit<Task<T, F>, 'cancel'> {
  const state = computed(read, { equal: sameState });
  return Object.assign(members, {
    state,
    status: computed(() => state().status),
    value: computed(() => state().value),
    failure: computed(() => state().failure),
    isLoading: computed(() => state().status === 'loading'),
  });
}
