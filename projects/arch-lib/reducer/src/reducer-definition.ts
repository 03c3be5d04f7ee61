import type { Concurrency, Failure, RunContext, TaskLane, TaskPolicy, Work } from 'arch-lib';

/** An effect is plain data, told apart by its `type`. */
export interface Effect {
  readonly type: string;
}

/** What `update` decides. */
export interface Next<S, Fx extends Effect = never, E = never> {
  readonly state: S;
  /** Started in this order. They run side by side, unless their handlers queue them. */
  readonly effects?: readonly Fx[];
  /** One-off events for the view. */
  readonly events?: readonly E[];
  /** Types of effect to cancel, before `effects` start. */
  readonly cancel?: readonly Fx['type'][];
}

/** Carries out one type of effect. It is a `command`, with the same options and defaults. */
export interface EffectHandler<Fx, A> {
  /** Each action that it gives is dispatched. */
  readonly run: (effect: Fx, context: RunContext) => Work<A | void>;
  /** Turns a failure into an action. Without it, the failure goes to `AppStatus`. */
  readonly onFailure?: (failure: Failure, effect: Fx) => A | void;
  readonly concurrency?: Concurrency;
  readonly lane?: TaskLane;
  readonly key?: (effect: Fx) => unknown;
  /** Set `'cancel'` for a read, and always for a stream that has no end. */
  readonly onLeave?: 'finish' | 'cancel';
  readonly use?: readonly TaskPolicy<Fx, A | void>[];
}

export type EffectHandlers<Fx extends Effect, A> = {
  readonly [Type in Fx['type']]: EffectHandler<Extract<Fx, { type: Type }>, A>;
};

/** A state `S`, its actions `A`, effects `Fx` and UI events `E`. It holds no state itself. */
export type ReducerDefinition<S, A, Fx extends Effect = never, E = never> = {
  readonly initial: S;
  /** Pure: it changes nothing and calls nothing. */
  readonly update: (state: S, action: A) => Next<S, Fx, E>;
  /** Called once per reducer, in its injection context. */
  readonly handlers?: () => EffectHandlers<Fx, A>;
} & ([Fx] extends [never] ? unknown : { readonly handlers: unknown });
