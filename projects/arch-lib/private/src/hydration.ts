import { InjectionToken } from '@angular/core';
import { stopwatch } from './stopwatch';

/** Begins the key of every value that arch-lib hands from the server to the browser. */
export const TRANSFER_PREFIX = 'arch:';

/** Measures from the app's start, when the runtime asks for it. */
export const SINCE_START = /* @__PURE__ */ new InjectionToken('', { factory: stopwatch });

/** What hydration has not used within a minute is too old to pass for the server's answer. */
export function isTransferCurrent(sinceStart: () => number): boolean {
  return sinceStart() < 60_000;
}
