import type { ActivatedRouteSnapshot } from '@angular/router';

/** Whether two snapshots are of one route at one path, whatever their query params. */
export function samePlace(a: ActivatedRouteSnapshot, b: ActivatedRouteSnapshot): boolean {
  const place = ({ pathFromRoot }: ActivatedRouteSnapshot): string =>
    JSON.stringify(pathFromRoot.map(({ outlet, url }) => [outlet, url.join('/')]));
  return a.routeConfig === b.routeConfig && place(a) === place(b);
}
