import { DestroyRef, DOCUMENT, inject } from '@angular/core';
import { RUNTIME } from '../setup/runtime';
import { DISPOSED, LifecycleNode, RESUMED, STARTED, STOPPED } from './lifecycle-node';

/** The root of the tree, driven by the document's visibility and the window's focus. */
export function createAppLifecycle(): LifecycleNode {
  const runtime = inject(RUNTIME);
  const document = inject(DOCUMENT);
  const destroyRef = inject(DestroyRef);
  const window = runtime.isBrowser ? document.defaultView : null;
  let blurred = !window;
  let cached = false;

  const isHidden = (): boolean => cached || document.visibilityState === 'hidden';
  const node = new LifecycleNode(runtime, () => {
    if (destroyRef.destroyed) return DISPOSED;
    if (isHidden()) return STOPPED;
    return blurred ? STARTED : RESUMED;
  });

  const onEvent = ({ type }: Event): void => {
    if (type === 'pagehide' || type === 'pageshow') cached = type === 'pagehide';
    // Focus that moves into one of the page's frames has not left the page.
    if (type === 'blur') blurred = document.activeElement?.tagName !== 'IFRAME';
    else if (type === 'focus' || document.hasFocus()) blurred = false;
    node.update(isHidden() ? 'background' : 'foreground');
  };
  const listen = (method: 'addEventListener' | 'removeEventListener'): void => {
    if (!window) return;
    document[method]('visibilitychange', onEvent);
    for (const type of ['focus', 'blur', 'pagehide', 'pageshow']) window[method](type, onEvent);
  };

  listen('addEventListener');
  destroyRef.onDestroy(() => {
    listen('removeEventListener');
    node.update('leave');
  });
  node.update('enter');
  return node;
}
