import { DestroyRef, inject, Injectable, TransferState } from '@angular/core';
import { ownerOf, type OwnerOptions } from './owner';
import { RUNTIME } from './runtime';
import { dropTransferred, isTransferCurrent } from './transferred';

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

  constructor() {
    // The cache is made after this, and cannot tell how long ago the app started.
    if (this.runtime.isBrowser && !isTransferCurrent(this.runtime)) dropTransferred(this.transfer);
  }

  /**
   * Drops the caches, the kept pages, the kept scopes and the server's transferred values, and loads
   * nothing. A write that has not been sent yet fails.
   */
  clear(): void {
    this.runtime.userChanges++;
    dropTransferred(this.transfer);
    for (const listener of [...this.listeners]) this.runtime.guard(listener);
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
