import { Location } from '@angular/common';
import { afterEveryRender, DestroyRef, inject, Injectable, untracked } from '@angular/core';
import {
  ChildrenOutletContexts,
  type Event,
  type Navigation,
  NavigationCancel,
  NavigationEnd,
  NavigationError,
  NavigationSkipped,
  NavigationStart,
  Router,
  Scroll,
} from '@angular/router';
import { UserData } from 'arch-lib';
import { LISTS } from 'arch-lib/private';
import { type GeneratedPage, generatedPageIn } from './generated-page';
import { HistorySteps } from './history-steps';
import { exitTo } from './page-links';
import { isBelow, parentOf, pathOf, type Place, Places } from './places';
import { ReloadNote } from './reload-note';
import { Visit } from './visit';

/**
 * Keeps the user's place on generated pages: a list's query, rows and scroll position, the focus,
 * and the steps of the history. It leaves every other page alone.
 */
@Injectable({ providedIn: 'root' })
export class PlaceKeeper {
  private readonly router = inject(Router);
  private readonly location = inject(Location);
  private readonly contexts = inject(ChildrenOutletContexts);
  private readonly lists = inject(LISTS);
  private readonly places = new Places();
  private readonly steps = new HistorySteps();
  private readonly reloadNote = new ReloadNote(() => this.place());
  /** One of these that comes back is a `keepAlive` page, which has its own scroll positions. */
  private readonly left = new WeakSet<Element>();
  private visit?: Visit;
  /** The id of the navigation that began the visit. */
  private landed?: number;
  /** The navigation whose page has yet to be rendered. */
  private arrival?: Navigation | null;
  /** From a change of user until the last user's page has gone. */
  private isOutdated = false;

  constructor() {
    if (!untracked(this.router.lastSuccessfulNavigation)) this.places.load();
    inject(UserData).onClear(() => {
      this.places.clear();
      this.isOutdated = true;
    });
    const traversals = this.location.subscribe(({ type, url }) => {
      if (type !== 'popstate' || !(this.visit || this.steps.isPassing)) return;
      // Now, since the browser scrolls before the router begins.
      if (!this.steps.isUnderWay) this.notePlace(url);
      this.steps.onTraversal();
    });
    const events = this.router.events.subscribe((event) => this.follow(event));
    // In the last phase, so that a component that moves the focus itself has done so.
    afterEveryRender({ read: () => this.afterRender() });
    inject(DestroyRef).onDestroy(() => {
      traversals.unsubscribe();
      events.unsubscribe();
      this.visit?.end();
    });
  }

  private follow(event: Event): void {
    if (event instanceof NavigationStart && event.navigationTrigger === 'imperative') {
      this.notePlace(event.url);
      this.leadBack(event);
    } else if (event instanceof NavigationEnd) {
      this.afterNavigation();
      this.steps.passOn();
    } else if (event instanceof NavigationSkipped) {
      this.steps.passOn();
    } else if (event instanceof NavigationCancel || event instanceof NavigationError) {
      this.steps.undoRefusal();
    } else if (event instanceof Scroll) {
      // The router's own scrolling handles this event after us.
      const { visit, landed } = this;
      if (event.routerEvent.id === landed) queueMicrotask(() => visit?.scroll.apply());
    }
  }

  private place(): Place | undefined {
    const { visit } = this;
    return visit && !this.isOutdated ? { ...visit.place(), entry: this.steps.entry } : undefined;
  }

  private notePlace(nextUrl?: string): void {
    const [place, page] = [this.place(), this.visit?.page];
    if (!place || !page) return;
    const exit = nextUrl ? exitTo(page, this.location.prepareExternalUrl(nextUrl)) : undefined;
    this.places.note({ ...place, exit });
  }

  /** Takes a navigation over before its guards have run, so that none of them asks twice. */
  private leadBack({ id, url }: NavigationStart): void {
    const { router } = this;
    const target = this.places.wayBack(router.url, url);
    if (!target || target === url || !generatedPageIn(this.contexts)) return;
    queueMicrotask(() => {
      const navigation = router.currentNavigation();
      if (navigation?.id === id) void router.navigateByUrl(target, navigation.extras);
    });
  }

  private afterNavigation(): void {
    const { visit, router } = this;
    const page = generatedPageIn(this.contexts);
    const isSamePage =
      !!visit && visit.page === page?.element && pathOf(visit.url) === pathOf(router.url);
    const navigation = untracked(router.lastSuccessfulNavigation);
    const isTraversal = navigation?.trigger !== 'imperative';
    // A delete replaces its record by the list.
    const isReplaced = !isTraversal && navigation.extras.replaceUrl;
    if (visit?.isRecord && isReplaced && page && isBelow(visit.url, router.url))
      this.steps.dropShown();
    this.steps.settle({ isSamePage, isTraversal });
    if (isSamePage) {
      visit.changeQuery(router.url);
      this.notePlace();
      this.places.saveFor(router.url);
      return;
    }
    this.places.moveTo(router.url);
    if (visit && visit.page !== page?.element) this.left.add(visit.page);
    visit?.end();
    this.visit = undefined;
    // A page that at once changes its query has arrived all the same.
    const isSamePath = this.arrival && pathOf(String(this.arrival.finalUrl)) === pathOf(router.url);
    if (!isSamePath) this.arrival = navigation;
  }

  private afterRender(): void {
    // An outlet may appear long after its navigation.
    const page = this.arrival && generatedPageIn(this.contexts);
    if (page && this.arrival) {
      this.arrive(page, this.arrival);
      this.arrival = undefined;
    }
    this.visit?.afterRender();
  }

  private arrive(page: GeneratedPage, navigation: Navigation): void {
    this.reloadNote.listen();
    const { element, route, isNewChild, isStacked } = page;
    const { places, steps } = this;
    const { url } = this.router;
    const previous = navigation.previousNavigation?.finalUrl;
    const from = previous && this.router.serializeUrl(previous);
    const isTraversal = navigation.trigger !== 'imperative';
    const isOldEntry = isTraversal || !from;
    const known = places.at(url, isOldEntry ? steps.entry : undefined);
    const isKept = this.left.delete(element);
    const isList = this.lists.routes.has(route);
    const opener = isOldEntry ? known?.opener : this.openerOf(url, from);
    // Ionic's tabs bring a page back from anywhere, with its list still under it.
    const hasOldWays = isOldEntry || (isKept && !places.ways().length);
    const ways = (hasOldWays ? known?.ways : undefined) ?? places.ways();
    const visit = new Visit(page, { url, isList, ways, ...(isNewChild && { opener }) }, this.lists);
    [this.visit, this.landed, this.isOutdated] = [visit, navigation.id, false];

    if (!from) {
      const position = this.reloadNote.take(steps.entry);
      if (position && steps.isReloaded && !isStacked) visit.restore(position);
    } else if (!isStacked) {
      const origin = places.at(from);
      const isLedBack = !!origin && (origin.opener === url || (isList && isBelow(from, url)));
      const resumed = isTraversal || isLedBack || isKept ? known : undefined;
      if (resumed) visit.resumeFocus(resumed.exit);
      else visit.focus.take();
      if (!isKept && !url.includes('#')) {
        if (resumed) visit.restore(resumed);
        else if (navigation.extras.scroll !== 'manual') visit.scroll.goTo([]);
      }
    }
    this.notePlace();
    places.saveFor(url);
  }

  private openerOf(url: string, from: string): string | undefined {
    const list = parentOf(url);
    const isOutside = pathOf(from) !== list && !isBelow(from, list);
    return isOutside && this.places.at(from) ? from : undefined;
  }
}
