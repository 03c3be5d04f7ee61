import {
  ApplicationRef,
  DestroyRef,
  inject,
  Injector,
  NgZone,
  PLATFORM_ID,
  TransferState,
} from '@angular/core';
import { isTransferCurrent, SINCE_START } from 'arch-lib/private';
import type { Entry } from './entry';

/** So that the confirming reads do not compete with the app's start. */
const PAUSE_MILLISECONDS = 1000;
/** For an app that never becomes stable. */
const LONGEST_MILLISECONDS = 10_000;

/**
 * The values that came with the server's HTML. They serve every reader until the app is stable,
 * and are then confirmed, since the browser may know a user whom the server did not.
 */
export class Hydration {
  private readonly injector = inject(Injector);
  private readonly owner = inject(DestroyRef);
  private readonly sinceStart = inject(SINCE_START);
  private readonly isFromServer =
    inject(PLATFORM_ID) !== 'server' && !inject(TransferState).isEmpty;
  private readonly met = new WeakSet<Entry>();

  /** Gives whether a value that the entry gets now can be the server's, and then confirms it later. */
  hold(entry: Entry): boolean {
    if (!this.isFromServer || this.met.has(entry) || !isTransferCurrent(this.sinceStart))
      return false;
    this.met.add(entry);
    entry.holdFresh(true);
    void this.confirm(entry);
    return true;
  }

  private async confirm(entry: Entry): Promise<void> {
    const zone = this.injector.get(NgZone);
    // Outside the zone, which would not be stable while it waits.
    const after = (milliseconds: number, action: (value?: unknown) => void): unknown =>
      zone.runOutsideAngular(() => setTimeout(action, milliseconds));
    // The first render is under way, and the app counts as stable before it has begun.
    await Promise.resolve();
    if (this.owner.destroyed) return;
    const late = new Promise((resolve) => after(LONGEST_MILLISECONDS, resolve));
    await Promise.race([this.injector.get(ApplicationRef).whenStable(), late]);
    entry.holdFresh(false);
    const check = (): void =>
      entry.invalidate({ cause: 'hydration', isForeign: true, isCheck: true });
    after(PAUSE_MILLISECONDS, check);
  }
}
