import { makeStateKey, type TransferState } from '@angular/core';
import type { Runtime } from './runtime';

/** Begins the key of every value that arch-lib hands from the server to the browser. */
export const TRANSFER_PREFIX = 'arch:';

const HYDRATION_MILLISECONDS = 60_000;

/** What hydration has not used by now is too old to pass for the server's answer. */
export function isTransferCurrent({ startedAt }: Runtime): boolean {
  return Date.now() - startedAt < HYDRATION_MILLISECONDS;
}

export function dropTransferred(transfer: TransferState): void {
  if (transfer.isEmpty) return;
  // Its JSON is the only way to list its keys.
  for (const key of Object.keys(JSON.parse(transfer.toJson()) as object)) {
    if (key.startsWith(TRANSFER_PREFIX)) transfer.remove(makeStateKey(key));
  }
}
