import {
  DestroyRef,
  effect,
  PendingTasks,
  runInInjectionContext,
  signal,
  untracked,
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

/**
 * A lifecycle in the tree of app, pages and panes. Its level is the lower of its own limit and its
 * parent's level, and moves one step at a time, so that hooks cannot come out of order.
 */
export class LifecycleNode {
  /** Each set of hooks, by the function that brings it up to date. */
  readonly observers = new Map<(cause: Cause) => void, LifecycleHooks>();
  readonly children = new Set<LifecycleNode>();
  readonly state = signal(STATES[STOPPED]);
  level = STOPPED;
  /** How many modal dialogs are open over the page. */
  modals = 0;
  readonly #runtime: Runtime;
  readonly #target: () => number;

  /** `limit` says how active this may be now. Call `update` when its answer changes. */
  constructor(runtime: Runtime, limit: () => number) {
    this.#runtime = runtime;
    this.#target = () => Math.min(limit(), this.modals ? STARTED : RESUMED);
  }

  observe(hooks: LifecycleHooks, options?: OwnerOptions): () => void {
    const { guard, isBrowser, injector: root } = this.#runtime;
    const injector = ownerOf('observe', options);
    const owner = injector.get(DestroyRef);
    let told = STOPPED;
    let entered = false;

    // The level moves before each hook runs, so a hook that causes a change nests correctly.
    const tell = (cause: Cause): void => {
      const target = owner.destroyed ? DISPOSED : this.level;
      if (told === DISPOSED || told === target) return;
      const rising = target > told;
      told += rising ? 1 : -1;
      guard(() => {
        if (told === DISPOSED) return (this.observers.delete(tell), hooks.onDispose?.());
        if (told === STOPPED) return hooks.onStop?.(cause as StopCause);
        if (told === RESUMED) return hooks.onResume?.();
        if (!rising) return hooks.onPause?.();
        const startCause = entered ? (cause as StartCause) : 'enter';
        entered = true;
        return hooks.onStart?.(startCause);
      });
      tell(cause);
    };

    this.observers.set(tell, hooks);
    const unregister = owner.onDestroy(() => untracked(() => tell('leave')));
    untracked(() => {
      if (hooks.onInit) guard(() => runInInjectionContext(injector, () => hooks.onInit?.()));
      tell('enter');
      if (!hooks.onReady || !isBrowser || told === DISPOSED) return;
      // An effect on the app's injector runs as the next render begins, so its microtask follows
      // that render. afterNextRender would add 0.7 kB to every app.
      const release = root.get(PendingTasks).add();
      const once = effect(
        () =>
          queueMicrotask(() => {
            once.destroy();
            if (told !== DISPOSED) guard(() => hooks.onReady?.());
            release();
          }),
        { injector: root },
      );
    });
    return () => {
      told = DISPOSED;
      this.observers.delete(tell);
      unregister();
    };
  }

  /** Parents start before their children and stop after them. */
  update(cause: Cause): void {
    untracked(() => {
      while (this.level !== DISPOSED && this.level !== this.#target()) {
        const rising = this.#target() > this.level;
        this.level += rising ? 1 : -1;
        if (!rising) for (const child of [...this.children].reverse()) child.update(cause);
        this.state.set(STATES[this.level]);
        const tells = [...this.observers.keys()];
        for (const tell of rising ? tells : tells.reverse()) tell(cause);
        if (rising) for (const child of this.children) child.update(cause);
      }
    });
  }
}
