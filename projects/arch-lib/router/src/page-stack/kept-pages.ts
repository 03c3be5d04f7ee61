import { DestroyRef, inject, Injectable, InjectionToken, signal } from '@angular/core';
import {
  type ActivatedRoute,
  type ActivatedRouteSnapshot,
  destroyDetachedRouteHandle,
  type DetachedRouteHandle,
  Router,
} from '@angular/router';
import type { Activation } from '../scope/activation';
import { Activations } from '../scope/activations';
import { KeepAliveStrategy } from './keep-alive-strategy';
import { ScrollMemory } from './scroll-memory';
import type { ScrollPositions } from './scroll-positions';

export const STACK_SIZE = /* @__PURE__ */ new InjectionToken<number>('PageStack', {
  factory: () => 5,
});

export interface KeptPage {
  readonly activation: Activation;
  readonly snapshot: ActivatedRouteSnapshot;
  readonly handle: DetachedRouteHandle;
  /** The layouts that it was shown in, whose injectors it depends on. */
  readonly layouts: readonly ActivatedRoute[];
  readonly scroll?: ScrollPositions;
}

/** The covered pages, oldest first. Made for the first `keepAlive` page, so it needs no set-up. */
@Injectable({ providedIn: 'root' })
export class KeptPages {
  readonly pages = signal<readonly KeptPage[]>([]);

  private readonly size = inject(STACK_SIZE);
  private readonly activations = inject(Activations);
  /** The pages that may be kept, with their elements. */
  private allowed = new WeakMap<Activation, Element>();
  private readonly leaving = new WeakMap<Activation, ScrollPositions>();
  private readonly scroll = new ScrollMemory(() =>
    this.activations.all().flatMap((each) => (each.covered ? [] : (this.allowed.get(each) ?? []))),
  );

  constructor() {
    const router = inject(Router);
    // A provider could only replace the app's own strategy. This way it is wrapped.
    router.routeReuseStrategy = new KeepAliveStrategy(router.routeReuseStrategy, this);
    this.activations.settled.subscribe((active) => this.evict(active));
    inject(DestroyRef).onDestroy(() => this.clear());
  }

  allow(activation: Activation, element: Element): void {
    this.allowed.set(activation, element);
  }

  /** Whether to keep a page that is being left. It is still in the document. */
  prepare(snapshot: ActivatedRouteSnapshot): boolean {
    const activation = this.activations.at(snapshot);
    const element = activation?.scope && this.allowed.get(activation);
    if (element) this.leaving.set(activation, this.scroll.save(element));
    return !!element;
  }

  put(snapshot: ActivatedRouteSnapshot, handle: DetachedRouteHandle): void {
    const activation = this.activations.at(snapshot) as Activation;
    const layouts = activation.route.pathFromRoot.slice(1, -1).filter(({ component }) => component);
    const scroll = this.leaving.get(activation);
    this.pages.update((pages) => [...pages, { activation, snapshot, handle, layouts, scroll }]);
  }

  get(snapshot: ActivatedRouteSnapshot): KeptPage | undefined {
    return [...this.pages()].reverse().find((page) => samePlace(page.snapshot, snapshot));
  }

  take(snapshot: ActivatedRouteSnapshot): void {
    const taken = this.get(snapshot);
    this.pages.update((pages) => pages.filter((page) => page !== taken));
    // Another query means other content, in which the old position means nothing.
    const sameQuery =
      JSON.stringify(taken?.snapshot.queryParams) === JSON.stringify(snapshot.queryParams);
    if (taken?.scroll && sameQuery) this.scroll.restore(taken.scroll);
  }

  clear(): void {
    // Also the pages on show, which the navigation that follows a sign-out would put on the stack.
    this.allowed = new WeakMap();
    this.keepOnly([]);
  }

  /** Only once a navigation has ended, since the oldest page may be the one that it returns to. */
  private evict(active: ReadonlySet<ActivatedRoute>): void {
    const newest = this.pages()
      .filter((page) => page.activation.scope && this.get(page.snapshot) === page)
      .reverse();
    const withLayouts = (pages: KeptPage[]): KeptPage[] => {
      const alive = new Set([...active, ...pages.map((page) => page.activation.route)]);
      return pages.filter((page) => page.layouts.every((layout) => alive.has(layout)));
    };
    this.keepOnly(withLayouts(withLayouts(newest).slice(0, this.size)).reverse());
  }

  private keepOnly(kept: readonly KeptPage[]): void {
    const evicted = this.pages().filter((page) => !kept.includes(page));
    if (evicted.length) this.pages.set(kept);
    for (const { handle } of evicted) destroyDetachedRouteHandle(handle);
  }
}

function samePlace(a: ActivatedRouteSnapshot, b: ActivatedRouteSnapshot): boolean {
  const place = ({ pathFromRoot }: ActivatedRouteSnapshot): string =>
    JSON.stringify(pathFromRoot.map(({ outlet, url }) => [outlet, url.join('/')]));
  return a.routeConfig === b.routeConfig && place(a) === place(b);
}
