import { type SchematicContext, SchematicsException, type Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import { addImports, writeFiles } from '../code';
import { suggest } from '../options';
import { parseName } from '../naming';
import {
  type Conventions,
  openProject,
  type Project,
  readConventions,
  targetFolder,
} from '../workspace';
import { generateCommand } from '../workspace/commands';
import type { PartOptions } from './options';
import { Symbols } from './symbols';

/** A page, a ViewModel, a use case, a scope or a reducer that is being generated. */
export interface Part {
  readonly project: Project;
  readonly conventions: Conventions;
  /** In kebab case, without its folders or its kind. */
  readonly name: string;
  readonly folder: string;
  readonly feature: FeatureFolder | undefined;
  readonly symbols: Symbols;
  readonly options: PartOptions;
}

export interface FeatureFolder {
  readonly name: string;
  readonly folder: string;
  /** Nothing for a feature without a presentation layer. */
  readonly routes: string | undefined;
}

interface PartKind {
  /** Dropped from the end of a name, so that `cart-page` does not give `CartPagePage`. */
  readonly suffix: string;
  /** Its folder in a feature. */
  readonly layer: string;
  /** Its folder in the app, without a feature. */
  readonly home?: string;
}

export function openPart(
  tree: Tree,
  context: SchematicContext,
  options: PartOptions,
  { suffix, layer, home }: PartKind,
): Part {
  const project = openProject(tree, context, options);
  const { folders, name } = parseName(options.name);
  const target = targetFolder(project, options);
  const named = options.feature === undefined ? undefined : findFeature(project, options);
  const start = named && !`${target}/`.startsWith(`${named.folder}/`) ? named.folder : target;
  const wanted = posix.join(start, ...folders);
  const feature = named ?? featureAround(project, wanted);

  const folder = !feature
    ? posix.join(targetFolder(project, options, home), ...folders)
    : start === feature.folder && folders[0] !== layer
      ? posix.join(start, layer, ...folders)
      : posix.join(wanted, wanted === feature.folder ? layer : '');
  return {
    project,
    conventions: readConventions(project),
    name: name.replace(new RegExp(`-${suffix}$`), ''),
    folder,
    feature,
    symbols: new Symbols(project, feature?.folder ?? folder),
    options,
  };
}

/** Writes files, given by their paths in the part's folder, with their imports, also from `packages`. */
export async function writePart(
  { project, conventions, folder, symbols, options }: Part,
  files: Readonly<Record<string, string | false>>,
  packages: ReadonlyMap<string, string> = new Map(),
): Promise<void> {
  const skipTests = options.skipTests ?? conventions.skipTests;
  const wanted = Object.entries(files).flatMap(([name, content]) =>
    content && !(skipTests && name.endsWith('.spec.ts'))
      ? { path: posix.join(folder, name), content }
      : [],
  );
  const known = { ...Object.fromEntries(packages), ...symbols.sources };
  await writeFiles(project, addImports(wanted, known), options);
}

/** A file's name without its extension: `cart-scope`, or `cart.scope`. */
export function suffixedName({ conventions, name }: Part, suffix: string): string {
  return `${name}${conventions.fileNameStyle === '2016' ? '.' : '-'}${suffix}`;
}

function findFeature(project: Project, options: PartOptions): FeatureFolder {
  const { folders, name } = parseName(options.feature ?? '');
  const target = targetFolder(project, options);
  const features = `${project.codeRoot}/features`;
  const around = featureAround(project, target);
  if (around?.folder.endsWith(posix.join('/', ...folders, name))) return around;

  const found = [targetFolder(project, options, 'features'), features, project.codeRoot]
    .map((base) => featureAt(project, posix.join(base, ...folders, name)))
    .find(({ folder, routes }) => routes ?? hasDomain(project, folder));
  if (found) return found;
  const known = project.tree.getDir(features).subdirs;
  const advice = known.length
    ? suggest(name, known)
    : `Make one with "${generateCommand(project, 'feature', { name })}".`;
  throw new SchematicsException(`--feature: There is no feature "${options.feature}". ${advice}`);
}

function featureAround(project: Project, folder: string): FeatureFolder | undefined {
  if (!folder.startsWith(`${project.sourceRoot}/`) || folder === project.codeRoot) return undefined;
  return hasDomain(project, folder)
    ? featureAt(project, folder)
    : featureAround(project, posix.dirname(folder));
}

function featureAt({ tree }: Project, folder: string): FeatureFolder {
  const name = posix.basename(folder);
  const routes = `${folder}/${name}.routes.ts`;
  return { name, folder, routes: tree.exists(routes) ? routes : undefined };
}

function hasDomain({ tree }: Project, folder: string): boolean {
  return tree.getDir(`${folder}/domain`).subfiles.length > 0;
}
