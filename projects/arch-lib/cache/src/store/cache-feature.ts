import { InjectionToken, type Provider } from '@angular/core';
import type { Part } from '../topic';
import type { Change, Entry } from './entry';
import type { Hydration } from './hydration';

/** An option of `provideDataCache`. */
export interface DataCacheFeature {
  readonly providers: Provider[];
}

/** What was changed, or `'all'`. */
export type Changed = readonly Part[] | 'all';

/** What a store tells its features. */
export type StoreEvent =
  /** `added` comes before anyone reads the entry, which is the moment to `seed` it. */
  | { readonly type: 'added' | 'value'; readonly entry: Entry }
  | { readonly type: 'changed'; readonly changed: Changed; readonly change: Change }
  | { readonly type: 'cleared' };

/** What a feature may do with a store, besides seeding its entries. */
export interface StoreSeam {
  /** Whether it is the app's cache, and not a scope's own. */
  readonly isRoot: boolean;
  readonly hydration: Hydration;
  readonly entries: { all(): Entry[] };
  invalidate(changed: Changed, change: Change): void;
}

/** Called as the store is made, in its injection context. It may give a listener. */
export type StoreFeature = (store: StoreSeam) => ((event: StoreEvent) => void) | void;

export const STORE_FEATURES = /* @__PURE__ */ new InjectionToken<StoreFeature[]>('');

export function cacheFeature(feature: StoreFeature): DataCacheFeature {
  return { providers: [{ provide: STORE_FEATURES, multi: true, useValue: feature }] };
}
