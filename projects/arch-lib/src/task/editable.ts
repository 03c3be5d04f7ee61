import type { WritableSignal } from '@angular/core';

/** Where a query or a pager offers itself to `withOptimistic`. */
export const EDITABLE = /* @__PURE__ */ Symbol('editable');

/** Where the value on show comes from, in the time of the `TaskClock`. */
export interface Origin {
  /** Since when it has been of this input and user. Earlier writes are about something else. */
  readonly since: number;
  /** It holds whatever the server had done by then. */
  readonly readAt: number;
}

/** Edits that are shown over a value, and are no part of it. */
export interface Overlay<T> {
  applyTo(value: T): T;
  /** Makes the accepted edits part of the value, for `update`, and forgets them. */
  absorbInto(value: T): T;
}

export interface Editable<T> {
  readonly overlay: WritableSignal<Overlay<T> | undefined>;
  origin(): Origin;
  inFlight(): Promise<unknown>[];
  revalidateAfter(cause: string): void;
}
