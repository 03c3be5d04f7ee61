import { DestroyRef, inject, Injectable, makeStateKey, TransferState } from '@angular/core';
import { abandonAll, callersOf, TRANSFER_PREFIX } from 'arch-lib/private';
import { ownerOf, type OwnerOptions } from './owner';
import { RUNTIME } from './runtime';

/**
 * All that the app remembers for its user. With the router, call `UserChange.run`, which asks the
 * pages first and then calls `clear`.
 *
 * @example
 * inject(UserData).onClear(() => this.recentSearches.set([]));
 */
@Injectable({ providedIn: 'root' })
export class UserData {
  private readonly runtime = inject(RUNTIME);
  private readonly transfer = inject(TransferState);
  private readonly listeners = new Set<() => unknown>();

  /**
   * Drops the caches, the kept pages, the kept scopes and the server's transferred values, and loads
   * nothing. The writes that have not ended are stopped, and fail.
   */
  clear(): void {
    const { writes, guard } = this.runtime;
    // Under `UserChange` that has been done, which knows better which write is its caller.
    if (!writes.changing) abandonAll(writes, callersOf(writes));
    writes.changing++;
    writes.user++;
    dropTransferred(this.transfer);
    for (const listener of [...this.listeners]) guard(listener);
    writes.changing--;
  }

  /** Calls `listener` at each `clear`, until the caller is destroyed. */
  onClear(listener: () => unknown, options?: OwnerOptions): void {
    const entry = (): unknown => listener();
    this.listeners.add(entry);
    ownerOf('onClear', options)
      .get(DestroyRef)
      .onDestroy(() => this.listeners.delete(entry));
  }
}

function dropTransferred(transfer: TransferState): void {
  if (transfer.isEmpty) return;
  // Its JSON is the only way to list its keys.
  for (const key of Object.keys(JSON.parse(transfer.toJson()) as object)) {
    if (key.startsWith(TRANSFER_PREFIX)) transfer.remove(makeStateKey(key));
  }
}
