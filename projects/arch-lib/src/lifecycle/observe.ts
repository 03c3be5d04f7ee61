import { DestroyRef, effect, inject, PendingTasks, untracked } from '@angular/core';
import type { LifecycleHooks, StartCause, StopCause } from './hooks';
import { Level, type LifecycleNode, stepper } from './lifecycle-node';

/** `Lifecycle.observe`, for the owner whose injection context this is. */
export function observe(node: LifecycleNode, hooks: LifecycleHooks): () => void {
  const { guard, isBrowser, injector } = node.runtime;
  const owner = inject(DestroyRef);
  let starts = 0;

  const observer = stepper(
    { hooks },
    () => (owner.destroyed ? Level.Disposed : node.level),
    (cause, rising) =>
      guard((): unknown => {
        if (observer.level === Level.Disposed) {
          node.observers.delete(observer);
          return hooks.onDispose?.();
        }
        if (observer.level === Level.Stopped) return hooks.onStop?.(cause as StopCause);
        if (observer.level === Level.Resumed) return hooks.onResume?.();
        return rising
          ? hooks.onStart?.(starts++ ? (cause as StartCause) : 'enter')
          : hooks.onPause?.();
      }),
  );

  node.observers.add(observer);
  const unregister = owner.onDestroy(() => observer.update('leave'));
  guard(() => hooks.onInit?.());
  observer.update('enter');
  if (hooks.onReady && isBrowser && observer.level !== Level.Disposed) {
    // An effect on the app's injector runs as the next render begins, so its microtask follows
    // that render. afterNextRender would add 0.7 kB to every app.
    const release = injector.get(PendingTasks).add();
    const ready = (): void => {
      once.destroy();
      if (observer.level !== Level.Disposed) guard(() => hooks.onReady?.());
      release();
    };
    const once = untracked(() => effect(() => queueMicrotask(ready), { injector }));
  }
  return () => {
    observer.level = Level.Disposed;
    node.observers.delete(observer);
    unregister();
  };
}
