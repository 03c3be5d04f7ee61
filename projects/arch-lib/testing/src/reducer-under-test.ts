import { ErrorHandler, Injector } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  createScope,
  type Scope,
  type ScopeProviders,
  type TaskPolicy,
  type TaskRun,
} from 'arch-lib';
import {
  type Effect,
  type EffectHandler,
  type Next,
  reducer,
  type ReducerDefinition,
} from 'arch-lib/reducer';
import { defer, finalize } from 'rxjs';

/** An action that the test sends, as opposed to one that an effect feeds back. */
class Sent<A> {
  constructor(readonly action: A) {}
}

type Handlers = Record<string, EffectHandler<Effect, unknown>>;

/** A real reducer with its real handlers, which holds back their actions until the test takes them. */
export class ReducerUnderTest<S, A, Fx extends Effect, E> {
  /** Actions from effects that have not been reduced. */
  readonly received: A[] = [];
  /** Failures that no handler turns into an action. */
  readonly unhandled: { effect: Effect; failure: unknown }[] = [];
  /** Effects that are queued, running or still streaming. */
  readonly running = new Set<TaskRun<Effect>>();
  state: S;

  private readonly scope: Scope;
  private readonly dispatch: (action: Sent<A>) => void;
  private readonly errors: unknown[] = [];
  private last?: Next<S, Fx, E>;

  constructor(definition: ReducerDefinition<S, A, Fx, E>, initial: S, providers: ScopeProviders) {
    this.state = initial;
    const errorHandler = { handleError: (error: unknown) => this.errors.push(error) };
    this.scope = createScope({
      name: 'testReducer',
      providers: [{ provide: ErrorHandler, useValue: errorHandler }, ...providers],
      injector: TestBed.inject(Injector),
    });
    const update = (state: S, action: unknown): Next<S, Effect, E> => {
      if (action instanceof Sent) return (this.last = definition.update(state, action.action as A));
      this.received.push(action as A);
      return { state };
    };
    const handlers = (): Handlers => this.watched((definition.handlers?.() ?? {}) as Handlers);
    this.dispatch = reducer<S, unknown, Effect, E>(
      { initial, update, handlers },
      this.scope,
    ).dispatch;
  }

  /** Throws what `update` throws. */
  reduce(action: A): Next<S, Fx, E> {
    this.dispatch(new Sent(action));
    if (this.errors.length) throw this.errors.shift();
    const next = this.last as Next<S, Fx, E>;
    this.state = next.state;
    return next;
  }

  dispose(): void {
    this.scope.dispose();
  }

  private watched(handlers: Handlers): Handlers {
    const watch: TaskPolicy<Effect, unknown> = () => ({
      onRun: (run) => {
        this.running.add(run);
        return ({ ok }) => ok || this.running.delete(run);
      },
      intercept: (run, next) => defer(next).pipe(finalize(() => this.running.delete(run))),
    });
    const watchOne = (handler: Handlers[string]): Handlers[string] => ({
      ...handler,
      onFailure:
        handler.onFailure ?? ((failure, effect) => void this.unhandled.push({ effect, failure })),
      onLeave: 'cancel',
      use: [watch, ...(handler.use ?? [])],
    });
    return Object.fromEntries(
      Object.entries(handlers).map(([type, each]) => [type, watchOne(each)]),
    );
  }
}
