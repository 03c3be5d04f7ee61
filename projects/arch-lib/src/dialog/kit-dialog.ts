import type { Injector } from '@angular/core';
import { filter, merge, type Observable, take, tap } from 'rxjs';
import type { DialogControls } from './dialog-controls';
import { closingOf } from './modal-dialog';

/** Pass it on to the CDK's or Material's `open`. Closing is left to `openDialog`, which asks first. */
export interface ScopedDialogConfig {
  readonly injector: Injector;
  readonly disableClose: true;
  readonly closeOnNavigation: false;
}

interface CdkDialogRef {
  readonly closed: Observable<unknown>;
  readonly backdropClick: Observable<unknown>;
  readonly keydownEvents: Observable<KeyboardEvent>;
  close(): void;
}

interface MaterialDialogRef {
  beforeClosed(): Observable<unknown>;
  afterClosed(): Observable<unknown>;
  backdropClick(): Observable<unknown>;
  keydownEvents(): Observable<KeyboardEvent>;
  close(): void;
}

/** What the CDK's or Material's `open` gives. */
export type KitDialogRef = CdkDialogRef | MaterialDialogRef;

export function kitControls(ref: KitDialogRef): DialogControls {
  const [closing, backdropClicks, keys] =
    'afterClosed' in ref
      ? [ref.beforeClosed(), ref.backdropClick(), ref.keydownEvents()]
      : [ref.closed, ref.backdropClick, ref.keydownEvents];
  const escapes = keys.pipe(
    filter(isEscape),
    tap((event) => event.preventDefault()),
  );
  let isOpen = true;
  closing.pipe(take(1)).subscribe(() => (isOpen = false));
  return {
    dismissals: merge(backdropClicks, escapes),
    closed: closingOf(ref),
    isOpen: () => isOpen,
    close: () => ref.close(),
  };
}

function isEscape({ key, altKey, ctrlKey, metaKey, shiftKey }: KeyboardEvent): boolean {
  return key === 'Escape' && !(altKey || ctrlKey || metaKey || shiftKey);
}
