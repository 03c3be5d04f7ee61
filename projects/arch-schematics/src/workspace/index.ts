export { readConventions } from './conventions';
export type { Conventions } from './conventions';
export { addRootProvider, addRoute, addRouteProvider, ensureHttpClient } from './manual-edits';
export { openProject, targetFolder } from './project';
export type { Place, Project } from './project';
export { readText } from './text-file';
