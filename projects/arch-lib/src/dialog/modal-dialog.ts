import { EMPTY, fromEvent, merge, Observable } from 'rxjs';

/** A native dialog, or the reference to a CDK or Material one. */
export type ModalDialog =
  | HTMLDialogElement
  | { readonly closed: Observable<unknown> }
  | { afterClosed(): Observable<unknown> };

/** Emits when the dialog has gone. It completes at once for a native one that is not open. */
export function closingOf(dialog: ModalDialog): Observable<unknown> {
  if ('afterClosed' in dialog) return dialog.afterClosed();
  if ('closed' in dialog) return dialog.closed;
  return dialog.open ? merge(fromEvent(dialog, 'close'), removalOf(dialog)) : EMPTY;
}

/** A dialog that is taken out of the document fires no event. */
export function removalOf(element: Element): Observable<void> {
  if (!element.isConnected) return EMPTY;
  return new Observable((subscriber) => {
    const observer = new MutationObserver(() => {
      if (!element.isConnected) subscriber.next();
    });
    for (const root of rootsOf(element)) observer.observe(root, { childList: true, subtree: true });
    return () => observer.disconnect();
  });
}

/** An observer of the document does not see into shadow roots. */
function rootsOf(node: Node): Node[] {
  const root = node.getRootNode();
  return root instanceof ShadowRoot ? [root, ...rootsOf(root.host)] : [root];
}
