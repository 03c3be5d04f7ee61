import {
  DestroyRef,
  effect,
  inject,
  PendingTasks,
  runInInjectionContext,
  type Signal,
  signal,
  untracked,
  type WritableSignal,
} from '@angular/core';
import { ownerOf, type OwnerOptions } from '../setup/owner';
import type { Runtime } from '../setup/runtime';
import type { LifecycleHooks, LifecycleState, StartCause, StopCause } from './hooks';

export const DISPOSED = 0;
export const STOPPED = 1;
export const STARTED = 2;
export const RESUMED = 3;

const STATES: readonly LifecycleState[] = ['disposed', 'stopped', 'started', 'resumed'];

type Cause = StartCause | StopCause;

/** Something below a lifecycle: a set of hooks, or a lifecycle of a page or pane. */
export interface Follower {
  readonly hooks?: LifecycleHooks;
  /** Catches up with the lifecycle above. */
  update(cause: Cause): void;
}

/**
 * A lifecycle in the tree of app, pages and panes. Its level is the lower of its own limit and its
 * parent's level, and moves one step at a time, so that hooks cannot come out of order.
 */
export class LifecycleNode implements Follower {
  readonly observers = new Set<Follower>();
  children?: Set<Follower>;
  level = STOPPED;
  /** How many modal dialogs are open over the page. */
  modals = 0;
  readonly #limit: () => number;
  #state?: WritableSignal<LifecycleState>;

  /** `limit` says how active this may be now. Call `update` when its answer changes. */
  constructor(
    readonly runtime: Runtime,
    limit: () => number,
  ) {
    this.#limit = limit;
  }

  get state(): Signal<LifecycleState> {
    return (this.#state ??= signal(STATES[this.level]));
  }

  observe(hooks: LifecycleHooks, options?: OwnerOptions): () => void {
    if (typeof ngDevMode !== 'undefined' && ngDevMode) ownerOf('observe', options);
    if (options?.injector)
      return runInInjectionContext(options.injector, () => this.observe(hooks));
    const { guard, isBrowser, injector } = this.runtime;
    const owner = inject(DestroyRef);
    let told = STOPPED;
    let entered = false;

    // The level moves before each hook runs, so a hook that causes a change nests correctly.
    const update = (cause: Cause): void => {
      const target = owner.destroyed ? DISPOSED : this.level;
      if (told === DISPOSED || told === target) return;
      const rising = target > told;
      told += rising ? 1 : -1;
      if (told === DISPOSED) this.observers.delete(observer);
      guard(() => {
        if (told === DISPOSED) return hooks.onDispose?.();
        if (told === STOPPED) return hooks.onStop?.(cause as StopCause);
        if (told === RESUMED) return hooks.onResume?.();
        if (!rising) return hooks.onPause?.();
        const startCause = entered ? (cause as StartCause) : 'enter';
        entered = true;
        return hooks.onStart?.(startCause);
      });
      update(cause);
    };
    const observer = { hooks, update };

    this.observers.add(observer);
    const unregister = owner.onDestroy(() => update('leave'));
    if (hooks.onInit) guard(() => hooks.onInit?.());
    update('enter');
    if (hooks.onReady && isBrowser && told !== DISPOSED) {
      // An effect on the app's injector runs as the next render begins, so its microtask follows
      // that render. afterNextRender would add 0.7 kB to every app.
      const release = injector.get(PendingTasks).add();
      const ready = (): void => {
        once.destroy();
        if (told !== DISPOSED) guard(() => hooks.onReady?.());
        release();
      };
      const once = untracked(() => effect(() => queueMicrotask(ready), { injector }));
    }
    return () => {
      told = DISPOSED;
      this.observers.delete(observer);
      unregister();
    };
  }

  update(cause: Cause): void {
    const target = Math.min(this.#limit(), this.modals ? STARTED : RESUMED);
    if (this.level === DISPOSED || this.level === target) return;
    const rising = target > this.level;
    this.level += rising ? 1 : -1;
    if (this.#state) untracked(() => this.#state?.set(STATES[this.level]));
    // Parents start before their children and stop after them.
    const followers = this.children ? [...this.observers, ...this.children] : [...this.observers];
    for (const follower of rising ? followers : followers.reverse()) follower.update(cause);
    this.update(cause);
  }
}
