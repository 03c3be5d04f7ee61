import { InjectionToken } from '@angular/core';

/** A list that loads more as the user scrolls. */
export interface GrowingList {
  readonly element: Element;
  count(): number;
  /** Loads pages until it has so many rows, or there are no more. */
  growTo(count: number): void;
}

/** What lists say of themselves, so that a generated page can be brought back as it was left. */
export interface Lists {
  /** The configurations of the routes that keep a list's state in their query. */
  readonly routes: WeakSet<object>;
  readonly growing: Set<GrowingList>;
}

export const LISTS = /* @__PURE__ */ new InjectionToken<Lists>('', {
  factory: () => ({ routes: new WeakSet(), growing: new Set() }),
});
