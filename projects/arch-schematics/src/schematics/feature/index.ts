import { type Rule, SchematicsException } from '@angular-devkit/schematics';
import { posix, relative, resolve } from 'node:path';
import { workspaceRoot, writeFiles } from '../../code';
import { type OptionsOf, parseOptions } from '../../definition';
import { parseName } from '../../naming';
import { type FeatureSpec, layers as allLayers } from '../../spec/feature-spec';
import {
  addRoute,
  ensureHttpClient,
  openProject,
  type Project,
  readConventions,
  targetFolder,
} from '../../workspace';
import definition from './definition';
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
    if (options.writeSpec === undefined) await generate(project, spec, options);
    else await writeSpec(project, spec, options.writeSpec, options);
  };
}

async function generate(project: Project, spec: FeatureSpec, options: Options): Promise<void> {
  const conventions = readConventions(project);
  const model = resolveFeature(spec, conventions, readTraits(project));
  const { folders, name } = parseName(spec.name);
  const folder = posix.join(targetFolder(project, options, 'features'), ...folders, name);
  const { layers = allLayers, skipTests = conventions.skipTests } = spec;

  await writeFiles(project, planFiles(model, { folder, layers, skipTests }), options);
  if (model.usesHttp && layers.some((layer) => layer !== 'domain')) ensureHttpClient(project);
  if (!layers.includes('presentation')) return;

  const { url } = addRoute(project, {
    path: model.route,
    file: routesPath(model, folder),
    parent: spec.parent,
  });
  for (const note of pageNotes(model, !skipTests)) project.logger.warn(note);
  if (url) project.logger.info(`Run "ng serve" and open ${url}`);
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
  project.logger.info(`Adjust ${file}, then run: ng generate feature --spec ${file}`);
}
