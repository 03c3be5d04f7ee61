import { afterNextRender, DestroyRef, inject, Injector } from '@angular/core';
import { NavigationStart, Router, Scroll } from '@angular/router';
import { Location } from '@angular/common';
import {
  restoreScroll,
  scrollAround,
  type ScrollPositions,
  scrollWithin,
} from './scroll-positions';

/** Saves a kept page's scroll positions and puts them back, whatever else scrolls the window. */
export class ScrollMemory {
  private readonly injector = inject(Injector);
  /** Taken at a back or forward, after which the browser scrolls before the router has begun. */
  private early?: Map<Element, ScrollPositions>;
  private restoring: ScrollPositions[] = [];

  constructor(shownPages: () => Element[]) {
    const popState = inject(Location).subscribe(() => {
      this.early = new Map(shownPages().map((page) => [page, scrollAround(page)]));
    });
    const events = inject(Router).events.subscribe((event) => {
      if (event instanceof NavigationStart) {
        this.restoring = [];
        if (event.navigationTrigger === 'imperative') this.early = undefined;
      } else if (event instanceof Scroll) {
        const { restoring } = this;
        this.restoring = [];
        // The router's own scrolling handles this event after us.
        if (!event.anchor) queueMicrotask(() => restoring.forEach(restoreScroll));
      }
    });
    inject(DestroyRef).onDestroy(() => {
      popState.unsubscribe();
      events.unsubscribe();
    });
  }

  save(page: Element): ScrollPositions {
    const around = this.early?.get(page) ?? scrollAround(page);
    this.early?.delete(page);
    return new Map([...around, ...scrollWithin(page)]);
  }

  restore(positions: ScrollPositions): void {
    this.restoring.push(positions);
    afterNextRender(() => restoreScroll(positions), { injector: this.injector });
  }
}
