import { type SchematicContext, SchematicsException, type Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import { suggest } from '../options/nearest';
import { isNx } from './nx';
import type { Ask, AskingContext } from './questions';
import { readText } from './text-file';
import {
  type ProjectConfig,
  readWorkspace,
  type Settings,
  type TargetConfig,
  type WorkspaceConfig,
} from './workspace-file';

/** A project of the workspace. Its paths are absolute in the tree: `/src/app`. */
export interface Project {
  readonly tree: Tree;
  readonly logger: SchematicContext['logger'];
  /** Nothing if there is no terminal, or the user wants no questions. */
  readonly ask: Ask | undefined;
  readonly isNx: boolean;
  readonly name: string;
  readonly isLibrary: boolean;
  readonly root: string;
  readonly sourceRoot: string;
  /** Where the project's code lives: `src/app`, or `src/lib` in a library. */
  readonly codeRoot: string;
  readonly config: ProjectConfig;
  readonly workspace: WorkspaceConfig;
}

/** The values of `--project` and `--path`. */
export interface Place {
  readonly project?: string;
  readonly path?: string;
}

/** Opens the project that `--project` names, or else the one that `--path` lies in, or the only app. */
export function openProject(tree: Tree, context: SchematicContext, place: Place): Project {
  const projects = listProjects(tree, context);
  const names = projects.map(({ name }) => name);
  if (place.project !== undefined) {
    const named = projects.find(({ name }) => name === place.project);
    const owner = named && place.path ? ownerOf(projects, inTree(place.path)) : undefined;
    // The CLI fills in the root project whenever it runs at the root, whatever `--path` says.
    if (named) return named.root === '/' && owner ? owner : named;
    throw new SchematicsException(
      `--project: There is no project "${place.project}". ${suggest(place.project, names)}`,
    );
  }
  const apps = appsAmong(projects);
  const found =
    (place.path ? ownerOf(projects, inTree(place.path)) : undefined) ??
    [projects, apps].find(({ length }) => length === 1)?.[0];
  if (found) return found;
  throw new SchematicsException(
    names.length
      ? `Which project is this for? Pass --project with one of: ${names.join(', ')}.`
      : `This workspace has no project yet. Make one with "${isNx(tree) ? 'nx g @nx/angular:application apps/shop' : 'ng generate application shop'}".`,
  );
}

export function listProjects(tree: Tree, { logger, ask }: AskingContext): Project[] {
  return projectsBeside({ tree, logger, ask, isNx: isNx(tree), workspace: readWorkspace(tree) });
}

/** Every project of the same workspace, this one too. */
export function projectsBeside(
  shared: Pick<Project, 'tree' | 'logger' | 'ask' | 'isNx' | 'workspace'>,
): Project[] {
  const { tree, workspace } = shared;
  return Object.entries(workspace.projects ?? {}).map(([name, config]) => {
    const root = treePath(config.root ?? '');
    const isLibrary = config.projectType
      ? config.projectType === 'library'
      : shared.isNx && tree.exists(`${root}/tsconfig.lib.json`);
    const sourceRoot = treePath(config.sourceRoot ?? `${root}/src`);
    const codeRoot = posix.join(sourceRoot, isLibrary ? 'lib' : 'app');
    return { ...shared, name, isLibrary, root, sourceRoot, codeRoot, config };
  });
}

/** Leaves out libraries, `-e2e` projects, and the servers and other apps that Nx may hold. */
export function appsAmong(projects: readonly Project[]): Project[] {
  return projects.filter((project) => {
    const { build, e2e } = targetsOf(project);
    const isAngular = (): boolean =>
      Object.values(targetsOf(project)).some(({ builder }) => builder?.includes('angular')) ||
      /@angular\//.test(readText(project.tree, `${project.sourceRoot}/main.ts`));
    return !project.isLibrary && (project.isNx ? isAngular() : build || !e2e);
  });
}

/**
 * The folder to generate in: `--path` (which the CLI sets to the working directory), or else
 * `defaultFolder` under the project's code.
 */
export function targetFolder(project: Project, { path }: Place, defaultFolder = ''): string {
  const folder = inTree(path ?? '');
  if (contains(folder, project.sourceRoot)) return posix.join(project.codeRoot, defaultFolder);
  if (contains(project.root === '/' ? project.sourceRoot : project.root, folder)) return folder;
  if (contains(project.sourceRoot, folder)) return folder;
  throw new SchematicsException(
    `--path: "${folder.slice(1)}" is outside the sources of the project "${project.name}". ` +
      `Run this from the workspace's root, or pass a folder in ${project.sourceRoot.slice(1)}.`,
  );
}

export function targetsOf({ config }: Project): Readonly<Record<string, TargetConfig>> {
  return config.architect ?? config.targets ?? {};
}

/** A target, then each that it hands its work to, as Native Federation's and other wrappers do. */
export function targetChain(
  project: Project,
  name: string,
  configuration?: string,
  outer: readonly string[] = [],
): { name: string; builder: string; options: Settings }[] {
  const target = outer.includes(name)
    ? undefined
    : (targetsOf(project)[name] as TargetConfig | undefined);
  if (!target) return [];
  const { builder = '', configurations, defaultConfiguration = '' } = target;
  const options = { ...target.options, ...configurations?.[configuration ?? defaultConfiguration] };
  // A server names its build in the same way, but does not hand over to it.
  const keys = [
    'target',
    'devServerTarget',
    ...((outer[0] ?? name) === 'build' ? ['buildTarget', 'browserTarget'] : []),
  ];
  const reference = keys.map((key) => options[key]).find((value) => typeof value === 'string');
  const parts = reference?.split(':') ?? [];
  const [next, its] = [project.name, ''].includes(parts[0]) ? parts.slice(1) : parts;
  return [
    { name, builder, options },
    ...(next ? targetChain(project, next, its, [...outer, name]) : []),
  ];
}

/** A target's options with a configuration applied: by default, its default one. */
export function targetOptions(project: Project, name: string, configuration?: string): Settings {
  return targetChain(project, name, configuration).reduceRight<Settings>(
    // A wrapper's port of 0 leaves the choice to the server that it wraps.
    (inner, { options }) => ({
      ...inner,
      ...options,
      ...(options['port'] === 0 && 'port' in inner && { port: inner['port'] }),
    }),
    {},
  );
}

/** The build's own options, and those of each of its configurations. */
export function allBuildOptions(project: Project): Settings[] {
  return targetChain(project, 'build').flatMap(({ name }) => {
    const { options = {}, configurations = {} } = targetsOf(project)[name];
    return [options, ...Object.values(configurations)];
  });
}

/** The name of the target that runs Angular's development server, if one is known to. */
export function serveTarget(project: Project): string | undefined {
  return ['serve', ...Object.keys(targetsOf(project))].find(
    (name) =>
      name !== 'e2e' && /[:-]dev-server$/.test(targetChain(project, name).at(-1)?.builder ?? ''),
  );
}

export function treePath(path: string): string {
  return posix.resolve('/', path.replaceAll('\\', '/'));
}

function inTree(path: string): string {
  const relative = posix.normalize(path.replaceAll('\\', '/').replace(/^\/+/, ''));
  if (/^(\.\.(\/|$)|[a-z]:)/i.test(relative)) {
    throw new SchematicsException(`--path: "${path}" is outside the workspace.`);
  }
  return treePath(relative);
}

function contains(folder: string, path: string): boolean {
  return `${path}/`.startsWith(posix.join(folder, '/'));
}

/** The project whose folder holds `path`, unless several share it. */
export function ownerOf(projects: readonly Project[], path: string): Project | undefined {
  const depth = ({ root, sourceRoot }: Project): number =>
    [sourceRoot, root].find((folder) => folder !== '/' && contains(folder, path))?.length ?? 0;
  const [first, second] = projects.filter(depth).sort((a, b) => depth(b) - depth(a));
  return second && depth(second) === depth(first) ? undefined : first;
}
