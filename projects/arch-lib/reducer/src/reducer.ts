import {
  DestroyRef,
  ErrorHandler,
  inject,
  Injector,
  runInInjectionContext,
  untracked,
} from '@angular/core';
import {
  AppStatus,
  type Command,
  command,
  type LiveData,
  liveData,
  type OwnerOptions,
  type UiEvents,
  uiEvents,
} from 'arch-lib';
import { INSPECT } from 'arch-lib/private';
import { inspectableOf, type Reporter } from './inspection';
import type { Effect, EffectHandler, Next, ReducerDefinition } from './reducer-definition';

export interface Reducer<S, A, E = never> {
  readonly state: LiveData<S>;
  readonly events: UiEvents<E>;
  /** Reduces an action now or, from within another, right after it. It never throws. */
  readonly dispatch: (action: A) => void;
}

/**
 * Runs a pure `update` and its effects, until its owner is destroyed.
 *
 * @example
 * readonly counter = reducer({
 *   initial: 0,
 *   update: (count, step: number) => ({ state: count + step }),
 * });
 */
export function reducer<S, A, Fx extends Effect = never, E = never>(
  definition: ReducerDefinition<S, A, Fx, E>,
  options?: OwnerOptions,
): Reducer<S, A, E> {
  const injector = options?.injector ?? inject(Injector);
  const destroyRef = injector.get(DestroyRef);
  const errorHandler = injector.get(ErrorHandler);
  const state = liveData(definition.initial);
  const events = uiEvents<E>();
  const queue: A[] = [];
  let reporter: Reporter | undefined;
  // Not `destroyed`, which a component reports already while its ViewModel's last hooks run.
  let hasEnded = destroyRef.destroyed;
  if (!hasEnded) destroyRef.onDestroy(() => (hasEnded = true));

  const commands = runInInjectionContext(injector, () => {
    const handlers = Object.entries<EffectHandler<never, A>>(definition.handlers?.() ?? {});
    return new Map(handlers.map(([type, handler]) => [type, commandFor(handler, dispatch)]));
  });

  function commandOf(type: string): Command<never, unknown> {
    const found = commands.get(type);
    if (found) return found;
    throw new Error(
      `arch-lib: the reducer has no handler for the effect "${type}". Add it to handlers.`,
    );
  }

  function reduce(action: A): void {
    reporter?.action(action);
    const next = definition.update(state(), action);
    if (typeof ngDevMode !== 'undefined' && ngDevMode) assertNext(next);
    // Looked up first, so that a missing handler leaves the step undone, not half done.
    const cancelled = next.cancel?.map(commandOf) ?? [];
    const started = next.effects?.map((effect) => [commandOf(effect.type), effect] as const) ?? [];
    state.set(next.state);
    for (const event of next.events ?? []) events.emit(event);
    for (const task of cancelled) task.cancel();
    for (const [task, effect] of started) void task.run(effect as never);
  }

  function dispatch(action: A): void {
    if (hasEnded || queue.push(action) > 1) return;
    const errors: unknown[] = [];
    untracked(() => {
      for (const queued of queue) {
        try {
          reduce(queued);
        } catch (error) {
          errors.push(error);
        }
      }
      queue.length = 0;
      for (const error of errors) errorHandler.handleError(error);
    });
  }

  const result = {
    state: state.asReadonly(),
    events: events.asReadonly(),
    dispatch,
    [INSPECT]: {
      parts: () => [inspectableOf(state)],
      inspect(named: Reporter): (() => void) | void {
        reporter = named;
        for (const [type, task] of commands)
          named.name(inspectableOf(task), `${named.label}.${type}`);
        return inspectableOf(state).inspect(named);
      },
    },
  };
  return result;
}

function commandFor<A>(
  handler: EffectHandler<never, A>,
  dispatch: (action: A) => void,
): Command<never, unknown> {
  const { run, onFailure, ...options } = handler;
  const status = inject(AppStatus);
  const feedBack = (action: A | void): void => {
    if (action !== undefined) dispatch(action);
  };
  // Not a public option: each action counts at once, where a write's value waits for its end.
  const effectOptions = { ...options, isEffect: true };
  return command<never, A | void>(run, {
    ...effectOptions,
    onSuccess: feedBack,
    onFailure: (failure, effect) =>
      onFailure ? feedBack(onFailure(failure, effect)) : status.fail(failure),
  });
}

function assertNext(next: Next<unknown, Effect, unknown> | undefined): void {
  if (next && typeof next === 'object' && 'state' in next) return;
  throw new Error(
    `arch-lib: a reducer's update must return { state }, but returned ${JSON.stringify(next)}. ` +
      `Check that every action has a case, and that the state is wrapped.`,
  );
}
