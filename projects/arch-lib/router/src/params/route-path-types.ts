import type { Signal } from '@angular/core';
import type { CanMatchFn, NavigationBehaviorOptions, Router, UrlTree } from '@angular/router';
import type { OwnerOptions } from 'arch-lib';
import type { ParamType, ParamValue, QueryParamType } from './param-type';

type ParamName<Path> = Path extends `${infer Head}/${infer Tail}`
  ? ParamName<Head> | ParamName<Tail>
  : Path extends `:${infer Name}`
    ? Name
    : never;

type Flat<T> = { [K in keyof T]: T[K] } & {};

/** An empty type would accept any key. */
type Exact<T> = keyof T extends never ? Record<string, never> : T;

export type ParamTypes<Path> = Partial<Record<ParamName<Path>, ParamType>>;
export type QueryTypes = Record<string, QueryParamType>;

export type PathParams<Path, Types> = Flat<
  {
    [K in ParamName<Path>]: K extends keyof Types ? ParamValue<Types[K]> : string;
  } & (Path extends `${string}**` ? { rest: readonly string[] } : unknown)
>;

export type QueryParams<Types> = { -readonly [K in keyof Types]?: ParamValue<Types[K]> };

export interface RoutePathOptions<Path, Types, Query> {
  /** The types of the path's params. The default is `'string'`. */
  readonly params?: Types & Record<Exclude<keyof Types, ParamName<Path>>, never>;
  /** The query params, which are all optional. */
  readonly query?: Query;
}

export interface LinkOptions<Query> {
  readonly query?: Exact<Query>;
  readonly fragment?: string;
}

export interface NavigateOptions<Query, State>
  extends LinkOptions<Query>, Omit<NavigationBehaviorOptions, 'state'> {
  readonly state?: State;
}

type Arguments<Params, Options> = keyof Params extends never
  ? [params?: Exact<Params>, options?: Options]
  : [params: Params, options?: Options];

export interface RouteSignals<Params, Query, State> {
  /** One that does not parse throws a `notFound` Failure, which a query shows as its own. */
  readonly params: { readonly [K in keyof Params]: Signal<Params[K]> };
  /** One that is absent or does not parse is `undefined`. */
  readonly query: { readonly [K in keyof Query]-?: Signal<Query[K]> };
  /** Absent when the page was reached by its URL alone. */
  readonly state: Signal<State | undefined>;
}

/** The query params to change. `null` and `undefined` remove one. */
export type QueryChanges<Query> = Exact<{ readonly [K in keyof Query]?: Query[K] | null }>;

/** The caller's route, to read and to change. */
export interface CurrentRoute<Params, Query, State> extends RouteSignals<Params, Query, State> {
  /**
   * Changes some query params, and keeps the rest of the URL. The changes of one tick make one
   * navigation. It waits for a navigation in flight, and gives `false` if the page was left.
   *
   * @example
   * this.route.setQuery({ tab: 'reviews', page: null });
   */
  setQuery(
    changes: QueryChanges<Query>,
    options?: { readonly replaceUrl?: boolean },
  ): Promise<boolean>;
  /** The link to where `setQuery` would go. In a template or `computed`, it follows the URL. */
  queryLink(changes: QueryChanges<Query>): UrlTree;
}

/** One declaration from which a route, its links and its params all come. See `routePath`. */
export interface RoutePath<Params, Query, State = never> {
  /** For the route's `path`. For a child, it is the child's part alone. */
  readonly path: string;
  /** For the route's `canMatch`, so that a URL whose param does not parse tries the next route. */
  readonly canMatch: CanMatchFn;
  /** An absolute link, for `routerLink`, `navigateByUrl` or a guard. */
  link(...args: Arguments<Params, LinkOptions<Query>>): UrlTree;
  navigate(
    router: Router,
    ...args: Arguments<Params, NavigateOptions<Query, State>>
  ): Promise<boolean>;
  /** Checks a value for the `state` input of `routerLink`. */
  state(state: State): State;
  /** Reads the caller's route. */
  signals(options?: OwnerOptions): CurrentRoute<Params, Query, State>;
  /** Parses a URL, or gives `undefined` if it is not this path's. */
  match(url: string | UrlTree): { params: Params; query: Query } | undefined;
  /** Declares the type of the navigation state. */
  withState<S extends object>(): RoutePath<Params, Query, S>;
  /** A path below this one, for a child route. It inherits the params. */
  child<
    const Path extends string,
    const Types extends ParamTypes<Path> = object,
    const Q extends QueryTypes = Record<never, never>,
  >(
    path: Path,
    options?: RoutePathOptions<Path, Types, Q>,
  ): RoutePath<Flat<Params & PathParams<Path, Types>>, QueryParams<Q>>;
}
