import { PlatformLocation } from '@angular/common';
import { DOCUMENT, inject } from '@angular/core';

/** What is used of the Navigation API, which TypeScript's DOM types may not have. */
interface Entries {
  readonly activation?: { readonly navigationType: string } | null;
  readonly currentEntry: { readonly key: string } | null;
  entries(): readonly { readonly key: string; readonly url: string | null }[];
}

/** A page in the history. A list that is past its end corrects its first address. */
interface Stop {
  readonly key?: string;
  readonly href: string;
  readonly firstHref: string;
}

/**
 * Makes Back and Forward go one page at a time. Only the Navigation API tells how far the user has
 * gone, so in a browser without it the router's own behaviour stays.
 */
export class HistorySteps {
  private readonly location = inject(PlatformLocation);
  private readonly navigation = (inject(DOCUMENT).defaultView as { navigation?: Entries } | null)
    ?.navigation;
  /** The entries of records that have been deleted. */
  private readonly gone = new Set<string | undefined>();
  private shown?: Stop;
  /** The entry that the user has gone to, and the router has yet to. */
  private wanted?: { readonly href: string; readonly state: unknown };
  /** The page that the user stepped from, with the key of the entry that is being passed over. */
  private passing?: Stop & { readonly step: number; isDue: boolean };

  /** The key of the entry whose page is on show. */
  get entry(): string | undefined {
    return this.shown?.key;
  }

  /** Whether the browser is at another entry already. */
  get isUnderWay(): boolean {
    return !!this.wanted;
  }

  get isPassing(): boolean {
    return !!this.passing;
  }

  /** Whether the app was loaded at an entry that it had been at, as by a reload. */
  get isReloaded(): boolean {
    return ['reload', 'traverse'].includes(this.navigation?.activation?.navigationType ?? '');
  }

  /** The router has shown the page of the present entry. */
  settle({ isSamePage, isTraversal }: { isSamePage: boolean; isTraversal: boolean }): void {
    const { shown } = this;
    const { href } = this.location;
    const key = this.navigation?.currentEntry?.key;
    const isSameEntry = isSamePage && !!shown && shown.key === key;
    this.shown = { key, href, firstHref: isSameEntry ? shown.firstHref : href };
    this.wanted = undefined;
    if (isTraversal) return;
    this.passing = undefined;
    this.gone.delete(key);
  }

  /** The record on show has been deleted, so its entries and those below it lead nowhere. */
  dropShown(): void {
    const folderOf = (href: string): string => `${href.replace(/\?.*/, '')}/`;
    for (const { key, url } of this.navigation?.entries() ?? []) {
      if (this.shown && folderOf(url ?? '').startsWith(folderOf(this.shown.href)))
        this.gone.add(key);
    }
  }

  /**
   * A save replaces its form by the page before it, which is then there twice. A single step passes
   * over that, and over a deleted record. A jump ends where the user has aimed it.
   */
  onTraversal(): void {
    const { location, passing, shown } = this;
    const { href } = location;
    const key = this.navigation?.currentEntry?.key;
    const from = passing && this.distanceFrom(passing) === passing.step ? passing : shown;
    const step = this.distanceFrom(from);
    this.passing = undefined;
    this.wanted = this.distanceFrom(shown) ? { href, state: location.getState() } : undefined;
    // The router has nothing to do for it.
    if (href === shown?.href) this.settle({ isSamePage: true, isTraversal: true });
    if (!from || Math.abs(step) !== 1) return;
    if (!this.gone.has(key) && href !== from.href && href !== from.firstHref) return;
    this.passing = { ...from, key, step, isDue: true };
  }

  /** Only once the router is done with an entry, or it would write that address over the next. */
  passOn(): void {
    const { passing } = this;
    if (!passing?.isDue) return;
    passing.isDue = false;
    this.location.historyGo?.(passing.step);
  }

  /** When a Back is refused, the router writes the page's address over the entry before it. */
  undoRefusal(): void {
    const { location, wanted } = this;
    // It has not for a redirect, nor with `canceledNavigationResolution: 'computed'`.
    if (!wanted || location.href === wanted.href) return;
    const distance = this.distanceFrom(this.shown);
    if (!distance) return;
    this.wanted = undefined;
    location.replaceState(wanted.state, '', wanted.href);
    location.historyGo?.(-distance);
  }

  /** How many entries the present one is after another, or 0 if that is unknown. */
  private distanceFrom(stop: Stop | undefined): number {
    const keys = this.navigation?.entries().map(({ key }): string | undefined => key) ?? [];
    const from = keys.indexOf(stop?.key);
    return from < 0 ? 0 : keys.indexOf(this.navigation?.currentEntry?.key) - from;
  }
}
