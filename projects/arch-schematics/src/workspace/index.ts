export {
  addFeatureProviders,
  addRootProvider,
  canProvideAtRoot,
  ensureHttpClient,
} from './app/root-providers';
export { noteToasts, noteTranslations } from './connections';
export { readConventions } from './conventions';
export type { Conventions } from './conventions';
export { oncePerRun } from './once-per-run';
export { openProject, targetFolder } from './project';
export type { Place, Project } from './project';
export { seeToProxy } from './proxy/dev-proxy';
export { addRoute, settlePlace, changesRoute, mountedPath } from './routes/add-route';
export type { Mounted } from './routes/add-route';
export { noteAddress } from './routes/address';
export type { LazyRoute } from './routes/lazy-route';
export { ensureNotFoundRoute } from './routes/not-found-route';
export { addRouteProvider } from './routes/route-providers';
export { linkFromShell } from './shell-link';
export { readText } from './text-file';
