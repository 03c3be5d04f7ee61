import { ErrorHandler, inject, Injectable } from '@angular/core';
import { type ActivatedRoute, ChildrenOutletContexts, type OutletContext } from '@angular/router';
import { SharedScopes } from 'arch-lib';
import { Activations } from './activations';
import { ActiveRoutes } from './active-routes';
import { configOf, patternOf } from './scope-config';

/**
 * The active scoped routes whose outlet has yet to appear, as in a layout that is loading. Each
 * keeps its shared scopes from closing meanwhile.
 */
@Injectable({ providedIn: 'root' })
export class AwaitedPages {
  private readonly active = inject(ActiveRoutes);
  private readonly activations = inject(Activations);
  private readonly sharedScopes = inject(SharedScopes);
  private readonly contexts = inject(ChildrenOutletContexts);
  private readonly errorHandler = inject(ErrorHandler);
  private readonly releases = new Map<ActivatedRoute, () => void>();

  update(): void {
    for (const route of this.releases.keys()) if (!this.active.has(route)) this.arrive(route);
    for (const route of this.active.all()) {
      const config = configOf(route.routeConfig);
      if (!config || this.releases.has(route) || this.activations.at(route.snapshot)) continue;
      if (this.isOnShow(route)) this.errorHandler.handleError(missingScopeError(route));
      this.releases.set(
        route,
        this.sharedScopes.reserve(config.providers, patternOf(route.snapshot)),
      );
    }
  }

  /** Ends the wait, if there was one. */
  arrive(route: ActivatedRoute): void {
    this.releases.get(route)?.();
    this.releases.delete(route);
  }

  private isOnShow(route: ActivatedRoute): boolean {
    if (!route.component) return false;
    let context: OutletContext | null | undefined;
    let contexts: ChildrenOutletContexts | undefined = this.contexts;
    for (const { outlet } of route.pathFromRoot.slice(1).filter(({ component }) => component)) {
      context = contexts?.getContext(outlet);
      contexts = context?.children;
    }
    return !!context?.outlet?.isActivated;
  }
}

export function missingScopeError({ snapshot }: ActivatedRoute): Error {
  return new Error(
    `arch-lib: the page of scopedRoute '${patternOf(snapshot)}' was made without its scope. Its ` +
      `outlet must make it in activateWith, with the injector that it is given there.`,
  );
}
