import { type DestroyRef, effect, inject, Injector, PendingTasks, untracked } from '@angular/core';
import type { Runtime } from '../setup/runtime';
import type { LifecycleHooks, StartCause, StopCause } from './hooks';
import { RepeatedHook } from './repeated-hook';
import { type Cause, Level, Stepper } from './stepper';

/** What an observer needs of the lifecycle that it follows. */
interface Observed {
  readonly level: Level;
  readonly runtime: Runtime;
  readonly observers: Set<HookObserver>;
}

/** Calls one set of hooks as it follows a lifecycle. Make it in its owner's injection context. */
export class HookObserver extends Stepper {
  private hasStarted = false;
  private readonly starts?: RepeatedHook;
  private readonly resumes?: RepeatedHook;

  constructor(
    private readonly lifecycle: Observed,
    readonly hooks: LifecycleHooks,
    private readonly owner: DestroyRef,
  ) {
    super();
    if (hooks.onStart) this.starts = this.repeatedHook();
    if (hooks.onResume) this.resumes = this.repeatedHook();
  }

  /** Brings the hooks up to the lifecycle's level, and keeps them told. */
  connect(): void {
    const { guard, isBrowser } = this.lifecycle.runtime;
    this.lifecycle.observers.add(this);
    guard(() => this.hooks.onInit?.());
    this.update('enter');
    if (this.hooks.onReady && isBrowser && this.level !== Level.Disposed) this.awaitRender();
  }

  /** Tells the hooks no more, not even of this. */
  disconnect(): void {
    this.level = Level.Disposed;
    this.lifecycle.observers.delete(this);
    this.starts?.end();
    this.resumes?.end();
  }

  protected limit(): Level {
    return this.owner.destroyed ? Level.Disposed : this.lifecycle.level;
  }

  protected onStep(cause: Cause, rising: boolean): void {
    this.lifecycle.runtime.guard(() => (rising ? this.rise(cause) : this.fall(cause)));
  }

  private rise(cause: Cause): unknown {
    if (this.level === Level.Resumed) return this.resumes?.call(() => this.hooks.onResume?.());
    const startCause = this.hasStarted ? (cause as StartCause) : 'enter';
    this.hasStarted = true;
    return this.starts?.call(() => this.hooks.onStart?.(startCause));
  }

  private fall(cause: Cause): unknown {
    if (this.level === Level.Started) return this.hooks.onPause?.();
    if (this.level === Level.Stopped) return this.hooks.onStop?.(cause as StopCause);
    this.disconnect();
    return this.hooks.onDispose?.();
  }

  private repeatedHook(): RepeatedHook {
    const { runtime, observers } = this.lifecycle;
    return new RepeatedHook(inject(Injector), runtime, (replaced) => {
      // A listener hands over what it kept while the page was stopped, before it goes.
      for (const observer of observers) if (observer.owner === replaced) observer.update('return');
    });
  }

  /** An effect on the app's injector runs as a render begins, so its microtask follows that render. */
  private awaitRender(): void {
    const { guard, injector } = this.lifecycle.runtime;
    const release = injector.get(PendingTasks).add();
    const ready = (): void => {
      once.destroy();
      if (this.level !== Level.Disposed) guard(() => this.hooks.onReady?.());
      release();
    };
    const once = untracked(() => effect(() => queueMicrotask(ready), { injector }));
  }
}
