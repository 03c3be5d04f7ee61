import { DestroyRef, DOCUMENT, inject, InjectionToken } from '@angular/core';
import { RUNTIME } from '../setup/runtime';
import { createNode, Level, type LifecycleNode } from './lifecycle-node';

/** The nearest lifecycle. Whatever provides it provides `Lifecycle` too. */
export const LIFECYCLE_NODE = /* @__PURE__ */ new InjectionToken<LifecycleNode>('', {
  factory: createAppLifecycle,
});

/** The root of the tree, driven by the document's visibility and the window's focus. */
function createAppLifecycle(): LifecycleNode {
  const runtime = inject(RUNTIME);
  const document = inject(DOCUMENT);
  const destroyRef = inject(DestroyRef);
  let blurred = !runtime.isBrowser;
  let cached = false;

  const isHidden = (): boolean => cached || document.visibilityState === 'hidden';
  const node = createNode(runtime, (): Level => {
    if (destroyRef.destroyed) return Level.Disposed;
    return isHidden() ? Level.Stopped : blurred || node.modals ? Level.Started : Level.Resumed;
  });

  const follow = (target: EventTarget | null, type: string, note?: () => unknown): void => {
    const listener = (): void => {
      if (document.hasFocus()) blurred = false;
      note?.();
      node.update(isHidden() ? 'background' : 'foreground');
    };
    target?.addEventListener(type, listener);
    destroyRef.onDestroy(() => target?.removeEventListener(type, listener));
  };
  if (runtime.isBrowser) {
    const window = document.defaultView;
    follow(document, 'visibilitychange');
    follow(window, 'pagehide', () => (cached = true));
    follow(window, 'pageshow', () => (cached = false));
    follow(window, 'focus', () => (blurred = false));
    // Focus that moves into one of the page's frames has not left the page.
    follow(window, 'blur', () => (blurred = document.activeElement?.tagName !== 'IFRAME'));
  }

  destroyRef.onDestroy(() => node.update('leave'));
  node.update('enter');
  return node;
}
