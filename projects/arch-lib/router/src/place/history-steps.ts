import { PlatformLocation } from '@angular/common';
import { DOCUMENT, inject } from '@angular/core';

/** What is used of the Navigation API, which TypeScript's DOM types may not have. */
interface Entries {
  readonly currentEntry: { readonly key: string } | null;
  entries(): readonly { readonly key: string }[];
}

/**
 * Makes Back and Forward go one page at a time. Only the Navigation API tells how far the user has
 * gone, so in a browser without it the router's own behaviour stays.
 */
export class HistorySteps {
  private readonly location = inject(PlatformLocation);
  private readonly navigation = (inject(DOCUMENT).defaultView as { navigation?: Entries } | null)
    ?.navigation;
  /** The entry of the page on show. A list that is past its end corrects its first address. */
  private shown?: { readonly key?: string; readonly href: string; readonly firstHref: string };
  /** The entry that the user has gone to, and the router has yet to. */
  private wanted?: { readonly href: string; readonly state: unknown };

  /** The router has shown the page of the present entry. */
  settle({ isSamePage = false } = {}): void {
    const { shown } = this;
    const { href } = this.location;
    const key = this.navigation?.currentEntry?.key;
    const isSameEntry = isSamePage && !!shown && shown.key === key;
    this.shown = { key, href, firstHref: isSameEntry ? shown.firstHref : href };
    this.wanted = undefined;
  }

  /** A save replaces its form by the page before it, which is then there twice. One is passed over. */
  onTraversal(): void {
    const { location } = this;
    const distance = this.distance();
    this.wanted = distance ? { href: location.href, state: location.getState() } : undefined;
    if (!distance || ![this.shown?.href, this.shown?.firstHref].includes(location.href)) return;
    this.settle();
    location.historyGo?.(Math.sign(distance));
  }

  /** When a Back is refused, the router writes the page's address over the entry before it. */
  undoRefusal(): void {
    const { location, wanted } = this;
    // It has not for a redirect, nor with `canceledNavigationResolution: 'computed'`.
    if (!wanted || location.href === wanted.href) return;
    const distance = this.distance();
    if (!distance) return;
    this.wanted = undefined;
    location.replaceState(wanted.state, '', wanted.href);
    location.historyGo?.(-distance);
  }

  /** How many entries the present one is after that of the page on show, or 0 if that is unknown. */
  private distance(): number {
    const keys = this.navigation?.entries().map(({ key }): string | undefined => key) ?? [];
    const from = keys.indexOf(this.shown?.key);
    return from < 0 ? 0 : keys.indexOf(this.navigation?.currentEntry?.key) - from;
  }
}
