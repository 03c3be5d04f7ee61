import type { ActivatedRoute } from '@angular/router';
import { type Observable, type Subject, Subscription } from 'rxjs';

const STREAMS = ['url', 'params', 'queryParams', 'fragment', 'data'] as const;
const PLACES = ['snapshot', 'parent', 'children', 'firstChild', 'pathFromRoot'] as const;

/**
 * Makes a route that the router has dropped mirror its successor. A scope's services hold on to the
 * route that they injected, and a page may come back under a new one.
 */
export function followRoute(dropped: ActivatedRoute, successor: ActivatedRoute): Subscription {
  for (const name of PLACES) {
    Object.defineProperty(dropped, name, { get: () => successor[name], configurable: true });
  }
  const subscription = new Subscription();
  for (const name of STREAMS) {
    const target = dropped[name] as Subject<unknown>;
    const source: Observable<unknown> = successor[name];
    subscription.add(source.subscribe((value) => target.next(value)));
  }
  return subscription;
}
