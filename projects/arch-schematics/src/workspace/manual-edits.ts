import type { Project } from './project';

export function addRoute(
  project: Project,
  route: { path: string; file: string; exportName?: string; parent?: string },
): { url: string | undefined } {
  project.logger.warn(`Add a route "${route.path}" that loads ${route.file}.`);
  return { url: undefined };
}

export function addRootProvider(project: Project, provider: { name: string; from: string }): void {
  project.logger.warn(`Add ${provider.name}() from ${provider.from} to the root providers.`);
}

export function ensureHttpClient(project: Project): void {
  addRootProvider(project, { name: 'provideHttpClient', from: '@angular/common/http' });
}

export function addRouteProvider(
  project: Project,
  routesFile: string,
  provider: { name: string; file: string; beside?: string },
): void {
  project.logger.warn(`Add ${provider.name} to the providers in ${routesFile}.`);
}
