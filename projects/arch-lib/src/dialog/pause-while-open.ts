import { DestroyRef } from '@angular/core';
import { take } from 'rxjs';
import { nodeOf } from '../lifecycle/lifecycle';
import { ownerOf, type OwnerOptions } from '../setup/owner';
import { closingOf, type ModalDialog } from './modal-dialog';

/**
 * Pauses the caller's page until an open dialog closes or the caller is destroyed. For a dialog
 * with a ViewModel of its own, use `openDialog`.
 *
 * @example
 * dialog.showModal();
 * pauseWhileOpen(dialog, { injector: this.injector });
 */
export function pauseWhileOpen(dialog: ModalDialog, options?: OwnerOptions): void {
  const injector = ownerOf('pauseWhileOpen', options);
  const open = closingOf(dialog).pipe(take(1)).subscribe();
  if (open.closed) return;

  // Later, so that a page that is being destroyed is not resumed on its way out.
  open.add(injector.get(DestroyRef).onDestroy(() => queueMicrotask(() => open.unsubscribe())));
  open.add(nodeOf(injector).pauseUnder({}));
}
