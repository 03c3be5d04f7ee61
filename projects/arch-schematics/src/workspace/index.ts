export { addRootProvider, ensureHttpClient } from './app/root-providers';
export { readConventions } from './conventions';
export type { Conventions } from './conventions';
export { openProject, targetFolder } from './project';
export type { Place, Project } from './project';
export { addRoute } from './routes/add-route';
export { addRouteProvider } from './routes/route-providers';
export { readText } from './text-file';
