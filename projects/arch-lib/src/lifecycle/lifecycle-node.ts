import {
  afterNextRender,
  DestroyRef,
  type Injector,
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

/** One set of hooks, and how far it has been told. */
export interface Binding {
  readonly hooks: LifecycleHooks;
  level: number;
  entered?: boolean;
  ended?: boolean;
}

/**
 * A lifecycle in the tree of app, pages and panes. Its level is the lower of its own limit and its
 * parent's level, and moves one step at a time, so that hooks cannot come out of order.
 */
export class LifecycleNode {
  readonly bindings = new Set<Binding>();
  readonly children = new Set<LifecycleNode>();
  level = STOPPED;
  /** How many modal dialogs are open over the page. */
  modals = 0;
  readonly state = signal(STATES[STOPPED]);

  constructor(
    protected readonly runtime: Runtime,
    /** How active this may be now. Call `update` when the answer changes. */
    private readonly limit: () => number,
  ) {}

  observe(hooks: LifecycleHooks, options?: OwnerOptions): () => void {
    const injector = ownerOf('observe', options);
    const binding: Binding = { hooks, level: STOPPED };
    this.bindings.add(binding);
    const unregister = injector.get(DestroyRef).onDestroy(() => {
      binding.ended = true;
      untracked(() => this.tell(binding, 'leave'));
    });
    untracked(() => this.begin(binding, injector));
    return () => {
      if (!this.bindings.delete(binding)) return;
      binding.level = DISPOSED;
      unregister();
    };
  }

  /** Parents start before their children and stop after them. */
  update(cause: Cause): void {
    untracked(() => {
      while (this.level !== DISPOSED && this.level !== this.target()) {
        const rising = this.target() > this.level;
        this.level += rising ? 1 : -1;
        if (!rising) for (const child of [...this.children].reverse()) child.update(cause);
        this.state.set(STATES[this.level]);
        const bindings = [...this.bindings];
        for (const binding of rising ? bindings : bindings.reverse()) this.tell(binding, cause);
        if (rising) for (const child of this.children) child.update(cause);
      }
    });
  }

  private target(): number {
    return Math.min(this.limit(), this.modals ? STARTED : RESUMED);
  }

  private begin(binding: Binding, injector: Injector): void {
    const { hooks } = binding;
    const { runtime } = this;
    if (hooks.onInit) runtime.guard(() => runInInjectionContext(injector, () => hooks.onInit?.()));
    this.tell(binding, 'enter');
    if (hooks.onReady && runtime.isBrowser && binding.level !== DISPOSED) {
      const ready = (): unknown => binding.level !== DISPOSED && hooks.onReady?.();
      // On the app's injector: a view's own would wait for that view, which may be detached.
      afterNextRender(() => runtime.guard(ready), { injector: runtime.injector });
    }
  }

  /** The level moves before each hook runs, so a hook that causes a change nests correctly. */
  private tell(binding: Binding, cause: Cause): void {
    const { hooks } = binding;
    for (;;) {
      const from = binding.level;
      const target = binding.ended ? DISPOSED : this.level;
      if (from === DISPOSED || from === target) return;
      const to = (binding.level += target > from ? 1 : -1);
      if (to === DISPOSED) this.bindings.delete(binding);
      this.runtime.guard(() => {
        if (to === DISPOSED) return hooks.onDispose?.();
        if (to === STOPPED) return hooks.onStop?.(cause as StopCause);
        if (to === RESUMED) return hooks.onResume?.();
        if (from === RESUMED) return hooks.onPause?.();
        const startCause = binding.entered ? (cause as StartCause) : 'enter';
        binding.entered = true;
        return hooks.onStart?.(startCause);
      });
    }
  }
}
