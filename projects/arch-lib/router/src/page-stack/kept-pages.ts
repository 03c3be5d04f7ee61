import { DestroyRef, inject, Injectable, InjectionToken, signal, untracked } from '@angular/core';
import {
  type ActivatedRoute,
  type ActivatedRouteSnapshot,
  destroyDetachedRouteHandle,
  type DetachedRouteHandle,
} from '@angular/router';
import { UserData } from 'arch-lib';
import { sameValue } from 'arch-lib/private';
import type { Activation } from '../scope/activation';
import { Activations } from '../scope/activations';
import { ActiveRoutes } from '../scope/active-routes';
import { samePlace } from '../scope/same-place';
import { configOf } from '../scope/scope-config';
import { ScrollMemory } from './scroll-memory';
import type { ScrollPositions } from './scroll-positions';

export const STACK_SIZE = /* @__PURE__ */ new InjectionToken<number>('PageStack', {
  factory: () => 5,
});

export interface KeptPage {
  readonly activation: Activation;
  readonly snapshot: ActivatedRouteSnapshot;
  readonly handle: DetachedRouteHandle;
  /** The layouts and scoped routes that it was shown in, whose injectors it depends on. */
  readonly layouts: readonly ActivatedRoute[];
  readonly scroll?: ScrollPositions;
}

/** The covered `keepAlive` pages, oldest first. */
@Injectable({ providedIn: 'root' })
export class KeptPages {
  readonly pages = signal<readonly KeptPage[]>([]);

  private readonly size = inject(STACK_SIZE);
  private readonly active = inject(ActiveRoutes);
  private readonly activations = inject(Activations);
  private readonly leaving = new WeakMap<Activation, ScrollPositions>();
  private readonly scroll = new ScrollMemory(() =>
    this.activations
      .living()
      .flatMap((each) => (each.isCovered ? [] : (elementToKeep(each) ?? []))),
  );

  constructor() {
    inject(UserData).onClear(() => this.clear());
    inject(DestroyRef).onDestroy(() => this.clear());
  }

  /** Whether to keep a page that is being left. It is still in the document. */
  prepare(snapshot: ActivatedRouteSnapshot): boolean {
    const activation = this.activations.at(snapshot);
    const element = activation && elementToKeep(activation);
    if (element) this.leaving.set(activation, this.scroll.save(element));
    return !!element;
  }

  put(snapshot: ActivatedRouteSnapshot, handle: DetachedRouteHandle): void {
    const activation = this.activations.at(snapshot) as Activation;
    const layouts = activation.route.pathFromRoot
      .slice(1, -1)
      .filter(({ component, routeConfig }) => component ?? configOf(routeConfig));
    const scroll = this.leaving.get(activation);
    this.pages.update((pages) => [...pages, { activation, snapshot, handle, layouts, scroll }]);
  }

  /** The page for this path, if its own layouts are the ones that will be shown around it. */
  get(future: ActivatedRouteSnapshot): KeptPage | undefined {
    const willShow = (layout: ActivatedRoute): boolean => this.active.willSurround(future, layout);
    return this.current().find(
      ({ activation, snapshot, layouts }) =>
        !activation.hasEnded && samePlace(snapshot, future) && layouts.every(willShow),
    );
  }

  take(future: ActivatedRouteSnapshot): void {
    const taken = this.get(future);
    this.pages.update((pages) => pages.filter((page) => page !== taken));
    // Another query means other content, in which the old position means nothing.
    const sameQuery = sameValue(taken?.snapshot.queryParams, future.queryParams);
    if (taken?.scroll && sameQuery) this.scroll.restore(taken.scroll);
  }

  clear(): void {
    // Also the pages on show, which the next navigation would put on the stack.
    for (const activation of this.activations.living()) activation.isKept = false;
    this.drop(() => true);
  }

  /** A layout that is made again is not the one that its old pages were shown in. */
  dropBelow(layout: ActivatedRoute): void {
    this.drop(({ layouts }) => layouts.includes(layout));
  }

  dropOrphans(): void {
    const kept = this.current().map(({ activation }) => activation.route);
    const hasGone = (layout: ActivatedRoute): boolean =>
      !this.active.has(layout) && !kept.includes(layout);
    this.drop(({ activation, layouts }) => activation.hasEnded || layouts.some(hasGone));
  }

  /** After a failed navigation, the router takes a page for shown that it has just detached. */
  dropActive(): void {
    this.drop(({ activation }) => this.active.has(activation.route));
  }

  /** Only once an activation has ended, since the oldest page may be the one that it returns to. */
  dropOldest(): void {
    const excess = this.current().length - this.size;
    if (excess <= 0) return;
    this.drop((_page, index) => index < excess);
    this.dropOrphans();
  }

  private current(): readonly KeptPage[] {
    return untracked(this.pages);
  }

  private drop(isDropped: (page: KeptPage, index: number) => boolean): void {
    const dropped = this.current().filter(isDropped);
    if (!dropped.length) return;
    untracked(() => this.pages.update((pages) => pages.filter((page) => !dropped.includes(page))));
    for (const { handle, activation } of dropped) {
      destroyDetachedRouteHandle(handle);
      activation.end();
    }
  }
}

function elementToKeep({ isKept, hasEnded, pages }: Activation): Element | undefined {
  return isKept && !hasEnded
    ? ([...pages].at(-1)?.location.nativeElement as Element | undefined)
    : undefined;
}
