export { type ScopedRoute, scopedRoute } from './scope/scoped-route';

export { PageStack, withPageStack } from './page-stack/page-stack';
export { UserChange, type UserChangeOptions } from './user-change';

export type { ParamCodec, ParamType, ParamValue, QueryParamType } from './params/param-type';
export { routeParam, type RouteParamOptions, routeQueryParam } from './params/route-param';
export { routePath } from './params/route-path';
export type {
  CurrentRoute,
  LinkOptions,
  NavigateOptions,
  RoutePath,
  RouteSignals,
} from './params/route-path-types';
