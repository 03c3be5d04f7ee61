import { type Rule, SchematicsException } from '@angular-devkit/schematics';
import { posix, relative, resolve } from 'node:path';
import { conflictsOf, isForced, workspaceRoot, writeFiles } from '../../code';
import { type OptionsOf, parseOptions } from '../../definition';
import { parseName } from '../../naming';
import { keptFiles, rerunOf } from '../../parts/rerun';
import { type FeatureSpec, layers as allLayers } from '../../spec/feature-spec';
import {
  addRoute,
  askForShelter,
  changesRoute,
  ensureHttpClient,
  type LazyRoute,
  noteAddress,
  noteConnections,
  noteToasts,
  openProject,
  type Project,
  readConventions,
  seeToProxy,
  targetFolder,
} from '../../workspace';
import { generateCommand } from '../../workspace/commands';
import { writtenApiUrl } from './api-url';
import definition from './definition';
import { assertDomainFits } from './earlier-domain';
import { loadSpec } from './load-spec';
import { resolveFeature } from './model/feature';
import { pageNotes } from './notes';
import { planFiles, routesPath } from './plan';
import { readTraits } from './app-traits';

type Options = OptionsOf<typeof definition>;

export default function feature(given: object): Rule {
  return async (tree, context) => {
    const options = parseOptions(definition, given);
    const spec = await loadSpec(options, context.logger);
    const project = openProject(tree, context, options);
    if (options.writeSpec === undefined) await generate(project, spec, options, given);
    else await writeSpec(project, spec, options.writeSpec, options);
  };
}

async function generate(
  project: Project,
  spec: FeatureSpec,
  options: Options,
  given: object,
): Promise<void> {
  const conventions = readConventions(project);
  const model = resolveFeature(spec, conventions, readTraits(project));
  const { folders, name } = parseName(spec.name);
  const folder = posix.join(targetFolder(project, options, 'features'), ...folders, name);
  const { layers = allLayers, skipTests = conventions.skipTests } = spec;

  const file = routesPath(model, folder);
  const hasPages = layers.includes('presentation');
  const rerun = rerunOf(project, 'feature', given);
  const wish: LazyRoute = {
    path: model.route,
    isDefaultPath: spec.route === undefined,
    file,
    isNew: !project.tree.exists(file),
    parent: spec.parent,
    guard: spec.guard,
    rerun,
  };
  const files = planFiles(model, { folder, layers, skipTests });
  const { proxy } = options;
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
  else await writeFiles(project, files, options);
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

async function writeSpec(
  project: Project,
  spec: FeatureSpec,
  file: string,
  options: Options,
): Promise<void> {
  if (!/\.(json|ya?ml)$/.test(file)) {
    throw new SchematicsException(`--write-spec: "${file}" must end in .json or .yaml.`);
  }
  const path = relative(workspaceRoot(project.tree) ?? '.', resolve(file)).replaceAll('\\', '/');
  if (/^(\.\.\/|[a-z]:)/i.test(path)) {
    throw new SchematicsException(`--write-spec: "${file}" is outside the workspace.`);
  }
  const { printSpec } = await import('../../spec/write-spec');
  await writeFiles(project, [{ path: `/${path}`, content: printSpec(spec, path) }], options);
  const command = generateCommand(project, 'feature', { spec: file, proxy: options.proxy });
  project.logger.info(`Adjust ${file}, then run: ${command}`);
}
