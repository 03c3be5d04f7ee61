import { InjectionToken } from '@angular/core';

/** How long a value serves, in milliseconds. */
export interface Freshness {
  /** For this long after it was read, a new reader does not refresh it. Default: 0. */
  readonly freshFor?: number;
  /** For this long after its last reader has gone, it is remembered. Default: 5 minutes. */
  readonly keepFor?: number;
}

export interface CacheOptions extends Freshness {
  /** How many entries without a reader are remembered. Default: 1,000. */
  readonly maxUnread?: number;
  /** For how many milliseconds a request may stay silent while another waits for it. Default: 2 minutes. */
  readonly maxWait?: number;
  /** The name of a channel on which invalidations reach the app's other tabs. No value crosses. */
  readonly syncTabs?: string;
}

export const CACHE_OPTIONS = /* @__PURE__ */ new InjectionToken<CacheOptions>('DataCache');

export function assertAmounts(caller: string, options: CacheOptions): void {
  for (const name of ['freshFor', 'keepFor', 'maxUnread', 'maxWait'] as const) {
    const amount = options[name] ?? 0;
    if (amount >= 0) continue;
    throw new Error(`arch-lib: ${caller} needs a ${name} from 0 up, but got ${amount}.`);
  }
}
