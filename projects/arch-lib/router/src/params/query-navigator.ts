import { inject, Injectable, PendingTasks } from '@angular/core';
import {
  type ActivatedRouteSnapshot,
  type Event,
  EventType,
  type Params,
  Router,
  UrlTree,
} from '@angular/router';
import { filter, firstValueFrom } from 'rxjs';
import { samePlace } from '../scope/same-place';

interface Change {
  /** The page that asked. */
  readonly from: ActivatedRouteSnapshot;
  readonly params: Params;
  readonly replaceUrl: boolean;
}

/** Turns the app's changes of query params into navigations that cancel no other. */
@Injectable({ providedIn: 'root' })
export class QueryNavigator {
  private readonly router = inject(Router);
  private readonly pendingTasks = inject(PendingTasks);
  private readonly waiting: Change[] = [];
  /** The navigation that the waiting changes will share. It gives those that it has made. */
  private next?: Promise<readonly Change[]>;

  async change(
    from: ActivatedRouteSnapshot,
    params: Params,
    replaceUrl: boolean,
  ): Promise<boolean> {
    const change = { from, params, replaceUrl };
    this.waiting.push(change);
    this.next ??= this.navigateWhenIdle().finally(this.pendingTasks.add());
    return (await this.next).includes(change);
  }

  /** The present URL with these params. */
  link(params: Params): UrlTree {
    // Read for its changes, which come with those of the URL.
    this.router.lastSuccessfulNavigation();
    const { root, queryParams, fragment } = this.router.parseUrl(this.router.url);
    const merged = Object.entries<unknown>({ ...queryParams, ...params });
    const kept = merged.filter(([, value]) => value !== undefined);
    return new UrlTree(root, Object.fromEntries(kept), fragment);
  }

  private async navigateWhenIdle(): Promise<readonly Change[]> {
    const { router } = this;
    await Promise.resolve();
    while (router.currentNavigation()) await this.endOfNavigation();

    this.next = undefined;
    const { root } = router.routerState.snapshot;
    const changes = this.waiting.splice(0).filter(({ from }) => isAtOrBelow(root, from));
    const url = this.link(Object.assign({}, ...changes.map(({ params }) => params)) as Params);
    if (!changes.length || router.serializeUrl(url) === router.url) return changes;
    const hasMoved = await router.navigateByUrl(url, {
      replaceUrl: changes.every(({ replaceUrl }) => replaceUrl),
      state: router.lastSuccessfulNavigation()?.extras.state,
      scroll: 'manual',
    });
    return hasMoved ? changes : [];
  }

  private endOfNavigation(): Promise<unknown> {
    return firstValueFrom(this.router.events.pipe(filter(isEnd)), { defaultValue: undefined });
  }
}

function isEnd({ type }: Event): boolean {
  return (
    type === EventType.NavigationEnd ||
    type === EventType.NavigationCancel ||
    type === EventType.NavigationError ||
    type === EventType.NavigationSkipped
  );
}

function isAtOrBelow(shown: ActivatedRouteSnapshot, page: ActivatedRouteSnapshot): boolean {
  return (
    (shown.routeConfig === page.routeConfig && samePlace(shown, page)) ||
    shown.children.some((child) => isAtOrBelow(child, page))
  );
}
