import type { Observable } from 'rxjs';

/** What `openDialog` needs of a dialog, whichever kit shows it. */
export interface DialogControls {
  /** Escape, a click on the backdrop, or a phone's back gesture. None of them closes it yet. */
  readonly dismissals: Observable<unknown>;
  /** Emits when it has gone, after any animation. */
  readonly closed: Observable<unknown>;
  /** False from the moment that it begins to close. */
  isOpen(): boolean;
  close(): void;
}
