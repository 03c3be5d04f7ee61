import { computed, type Injector, type Signal } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { ActivatedRoute, Router } from '@angular/router';
import { Failure } from 'arch-lib';
import { sameValue } from 'arch-lib/private';
import { map } from 'rxjs';
import { parseParam, parseQueryParam, type QueryParamType } from './param-type';
import { type PathPattern, REST } from './path-pattern';
import { activationsOf, followOwn, own, paramsOf } from './route-param';

type Signals = Record<string, Signal<unknown>>;

export function paramSignals(pattern: PathPattern, injector: Injector): Signals {
  const params = paramsOf(injector);
  const signals = pattern.names.map((name): [string, Signal<unknown>] => {
    const text = computed(() => own(params(), name) as string | undefined);
    return [name, computed(() => parseOrThrow(pattern, name, text()))];
  });
  if (pattern.hasRest) signals.push([REST, restSignal(injector)]);
  return Object.fromEntries(signals);
}

export function querySignals(
  types: Readonly<Record<string, QueryParamType>>,
  injector: Injector,
): Signals {
  const params = followOwn(injector.get(ActivatedRoute), 'queryParams', injector);
  const signals = Object.entries(types).map(([name, type]) => {
    // By content, so that a list is not new whenever another param changes.
    const found = computed(() => own(params(), name), { equal: sameValue });
    return [name, computed(() => parseQueryParam(type, found()))];
  });
  return Object.fromEntries(signals) as Signals;
}

/** Changes only with navigations that the route takes part in, so a covered page keeps its own. */
export function stateSignal(injector: Injector): Signal<unknown> {
  const router = injector.get(Router);
  const route = injector.get(ActivatedRoute);
  const read = (): unknown => {
    const navigation = router.currentNavigation() ?? router.lastSuccessfulNavigation();
    return navigation?.extras.state;
  };
  return toSignal(activationsOf(route, injector).pipe(map(read)), {
    injector,
    initialValue: read(),
  });
}

function parseOrThrow(pattern: PathPattern, name: string, text: string | undefined): unknown {
  if (text === undefined) {
    throw new Error(
      `arch-lib: the current route has no param "${name}" of '${pattern.parts.join('/')}'.`,
    );
  }
  const value = parseParam(pattern.typeOf(name), text);
  if (value === undefined) throw new Failure('notFound');
  return value;
}

function restSignal(injector: Injector): Signal<string[]> {
  const route = injector.get(ActivatedRoute);
  const wildcard =
    route.pathFromRoot.find(({ routeConfig }) => routeConfig?.path?.endsWith('**')) ?? route;
  const fixed = (wildcard.routeConfig?.path?.split('/').length ?? 1) - 1;
  const url = followOwn(wildcard, 'url', injector);
  return computed(
    () =>
      url()
        .slice(fixed)
        .map(({ path }) => path),
    { equal: sameValue },
  );
}
