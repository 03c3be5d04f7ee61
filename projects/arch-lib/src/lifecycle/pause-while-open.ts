import { DestroyRef } from '@angular/core';
import { EMPTY, fromEvent, type Observable, take } from 'rxjs';
import { ownerOf, type OwnerOptions } from '../setup/owner';
import { LIFECYCLE_NODE } from './app-lifecycle';

/** A native dialog, or the reference to a CDK or Material one. */
export type ModalDialog =
  | HTMLDialogElement
  | { readonly closed: Observable<unknown> }
  | { afterClosed(): Observable<unknown> };

/**
 * Pauses the caller's page until an open dialog closes or the caller is destroyed.
 *
 * @example
 * dialog.showModal();
 * pauseWhileOpen(dialog, { injector: this.injector });
 */
export function pauseWhileOpen(dialog: ModalDialog, options?: OwnerOptions): void {
  const injector = ownerOf('pauseWhileOpen', options);
  const subscription = closingOf(dialog).pipe(take(1)).subscribe();
  if (subscription.closed) return;

  const node = injector.get(LIFECYCLE_NODE);
  const destroyRef = injector.get(DestroyRef);
  const unregister = destroyRef.onDestroy(() =>
    // Later, so that a page that is being destroyed is not resumed on its way out.
    queueMicrotask(() => subscription.unsubscribe()),
  );
  const count = (change: number): number => (node.modals = (node.modals ?? 0) + change);
  count(1);
  subscription.add(() => {
    unregister();
    count(-1);
    node.update('enter');
  });
  node.update('leave');
}

function closingOf(dialog: ModalDialog): Observable<unknown> {
  if ('afterClosed' in dialog) return dialog.afterClosed();
  if ('closed' in dialog) return dialog.closed;
  return dialog.open ? fromEvent(dialog, 'close') : EMPTY;
}
