import { ApplicationRef, inject, Injector, makeStateKey, TransferState } from '@angular/core';
import type { Entry } from './entry';
import { survivesJson } from './plain-data';

/** Its prefix lets `UserData` drop it. */
const KEY = /* @__PURE__ */ makeStateKey<Record<string, unknown>>('arch:cache');

/** What hydration has not used by then is too old to pass for the server's answer. */
const UNUSED_MILLISECONDS = 60_000;
/** For an app that never becomes stable. */
const HYDRATION_MILLISECONDS = 10_000;

/** On the server: puts the valid values into the page. */
export function sendToBrowser(entries: () => readonly Entry[]): void {
  inject(TransferState).onSerialize(KEY, () => {
    const byKey = new Map<string | undefined, Entry | undefined>();
    // Two reads with one key cannot be told apart in the browser, so neither is sent.
    for (const entry of entries())
      byKey.set(entry.transferKey, byKey.has(entry.transferKey) ? undefined : entry);
    const sent = [...byKey].filter(
      ([key, entry]) => key && entry?.isValid && survivesJson(entry.value),
    );
    return Object.fromEntries(sent.map(([key, entry]) => [key, entry?.value])) as Record<
      string,
      unknown
    >;
  });
}

/** In the browser: the server's values, each of which is used once. */
export class HandedOver {
  private readonly injector = inject(Injector);
  private readonly usableUntil = Date.now() + UNUSED_MILLISECONDS;
  private readonly values: Map<string, unknown>;

  constructor() {
    const transfer = inject(TransferState);
    this.values = new Map(Object.entries(transfer.get(KEY, {})));
    transfer.remove(KEY);
  }

  get isEmpty(): boolean {
    return !this.values.size || Date.now() > this.usableUntil;
  }

  /** The value is fresh for all who read it during hydration. */
  seed(entry: Entry, key: string): void {
    if (!this.values.has(key)) return;
    entry.set(this.values.get(key));
    this.values.delete(key);
    const { freshUntil } = entry;
    const during = (entry.freshUntil = Math.max(freshUntil, Date.now() + HYDRATION_MILLISECONDS));
    void this.injector
      .get(ApplicationRef)
      .whenStable()
      .then(() => {
        if (entry.freshUntil === during) entry.freshUntil = freshUntil;
      });
  }

  drop(): void {
    this.values.clear();
  }
}
