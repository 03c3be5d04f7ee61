import { type Injector, untracked } from '@angular/core';
import { ActivatedRoute, type Params, type UrlTree } from '@angular/router';
import { MERGE_QUERY } from 'arch-lib/private';
import { formatQueryParam } from './param-type';
import type { Values } from './path-pattern';
import { QueryNavigator } from './query-navigator';
import type { QueryTypes } from './route-path-types';

type Route = ActivatedRoute & { [MERGE_QUERY]?(changes: Params): void };

/** `setQuery` and `queryLink`, for the caller's route. */
export function queryEditor(types: QueryTypes, injector: Injector): object {
  const route: Route = injector.get(ActivatedRoute);
  const navigator = injector.get(QueryNavigator);

  function setQuery(changes: Values, { replaceUrl = false } = {}): Promise<boolean> {
    const params = format(types, changes);
    return untracked(() => {
      if (!route[MERGE_QUERY]) return navigator.change(route.snapshot, params, replaceUrl);
      route[MERGE_QUERY](params);
      return Promise.resolve(true);
    });
  }

  return {
    setQuery,
    queryLink: (changes: Values): UrlTree => navigator.link(format(types, changes)),
  };
}

/** A param to remove is `undefined`. */
function format(types: QueryTypes, changes: Values): Params {
  const declared = Object.entries(types).filter(([name]) => Object.hasOwn(changes, name));
  return Object.fromEntries(
    declared.map(([name, type]) => {
      const value = changes[name] ?? undefined;
      return [name, value === undefined ? value : formatQueryParam(name, type, value)];
    }),
  );
}
