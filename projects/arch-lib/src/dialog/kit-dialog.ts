import type { Injector } from '@angular/core';
import { merge, type Observable, take } from 'rxjs';
import type { DialogControls } from './dialog-controls';
import { takeEscapes } from './escape-key';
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
  let isOpen = true;
  closing.pipe(take(1)).subscribe(() => (isOpen = false));
  return {
    dismissals: merge(backdropClicks, takeEscapes(keys)),
    closed: closingOf(ref),
    isOpen: () => isOpen,
    close: () => ref.close(),
  };
}
