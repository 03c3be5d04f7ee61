import { conflictsOf, isForced, writeFiles } from '../../code';
import { keptFiles } from '../../feature-parts/rerun';
import {
  addRoute,
  askForShelter,
  changesRoute,
  ensureHttpClient,
  type LazyRoute,
  noteAddress,
  noteConnections,
  noteToasts,
  type Project,
  seeToProxy,
} from '../../workspace';
import type { Settings } from '../../workspace/workspace-file';
import { writtenApiUrl } from './api-url';
import { assertDomainFits } from './earlier-domain';
import { pageNotes } from './notes';
import { routesPath } from './plan';
import type { FeaturePlan } from './plan-feature';
import { savedFiles } from './saved/saved-spec';

export interface GenerateOptions {
  readonly force?: boolean;
  readonly proxy?: string;
  /** The command that runs the generator again, with these flags too. */
  readonly rerun: (flags: Settings) => string;
}

/** Writes a planned feature, and joins it to the app. */
export async function generateFeature(
  project: Project,
  { spec, model, folder, layers, skipTests, files }: FeaturePlan,
  options: GenerateOptions,
): Promise<void> {
  const file = routesPath(model, folder);
  const hasPages = layers.includes('presentation');
  const wish: LazyRoute = {
    path: model.route,
    isDefaultPath: spec.route === undefined,
    file,
    isNew: !project.tree.exists(file),
    parent: spec.parent,
    guard: spec.guard,
    rerun: options.rerun,
  };
  const { proxy, rerun } = options;

  // A run that only moves the route or adds a proxy must not cost the user their edits.
  const keepsFiles =
    !isForced(options) &&
    conflictsOf(project, files).length > 0 &&
    (hasPages
      ? !wish.isNew && (proxy !== undefined || changesRoute(project, wish))
      : proxy !== undefined);
  const usesApi = model.usesHttp && layers.some((layer) => layer !== 'domain');

  if (hasPages && !keepsFiles) assertDomainFits(project, model, files);
  if (keepsFiles) project.logger.info(keptFiles);
  else await writeFiles(project, [...files, ...savedFiles(spec, folder)], options);
  if (usesApi && !keepsFiles) ensureHttpClient(project);
  const mounted = hasPages ? addRoute(project, await askForShelter(project, wish)) : undefined;
  const written =
    keepsFiles && proxy !== undefined ? writtenApiUrl(project, model, folder) : undefined;
  const api = written ?? (usesApi ? model.api.baseUrl : undefined);
  seeToProxy(project, { api, proxy, pages: mounted?.path, rerun });
  if (!mounted) return;

  const path = `/${mounted.path.join('/')}`;
  if (!keepsFiles) for (const note of pageNotes(model, !skipTests)) project.logger.warn(note);
  if (wish.isNew && !project.isLibrary) {
    noteToasts(project);
    noteConnections(project, path, file);
  }
  if (mounted.action !== 'asked') noteAddress(project, path, mounted.url);
}
