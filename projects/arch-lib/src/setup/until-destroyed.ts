import type { DestroyRef } from '@angular/core';

/**
 * Calls `action`, and lets go of it when `owner` ends. It is for a function that goes into a
 * long-lived Set, as an effect does: V8 holds a Set's former members until a full collection.
 */
export function untilDestroyed(owner: DestroyRef, action: () => unknown): () => void {
  let held: typeof action | undefined = action;
  owner.onDestroy(() => (held = undefined));
  return () => void held?.();
}
