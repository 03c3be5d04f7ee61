import { type SchematicContext, SchematicsException, type Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import { suggest } from '../definition/nearest';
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
      : 'This workspace has no project yet. Make one with "ng generate application".',
  );
}

export function listProjects(tree: Tree, { logger }: Pick<Project, 'logger'>): Project[] {
  const workspace = readWorkspace(tree);
  return Object.entries(workspace.projects ?? {}).map(([name, config]) => {
    const isLibrary = config.projectType === 'library';
    const root = treePath(config.root ?? '');
    const sourceRoot = treePath(config.sourceRoot ?? `${root}/src`);
    const codeRoot = posix.join(sourceRoot, isLibrary ? 'lib' : 'app');
    return { tree, logger, name, isLibrary, root, sourceRoot, codeRoot, config, workspace };
  });
}

/** Leaves out libraries, and the `-e2e` projects that early versions of the CLI declared as apps. */
export function appsAmong(projects: readonly Project[]): Project[] {
  return projects.filter((project) => {
    const { build, e2e } = targetsOf(project);
    return !project.isLibrary && (build || !e2e);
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

function targetsOf({ config }: Project): Readonly<Record<string, TargetConfig>> {
  return config.architect ?? config.targets ?? {};
}

/** A target's options with a configuration applied: by default, its default one. */
export function targetOptions(project: Project, name: string, configuration?: string): Settings {
  const { options, configurations, defaultConfiguration = '' } = targetsOf(project)[name] ?? {};
  return { ...options, ...configurations?.[configuration ?? defaultConfiguration] };
}

/** The build's own options, and those of each of its configurations. */
export function allBuildOptions(project: Project): Settings[] {
  const { options = {}, configurations = {} } = targetsOf(project)['build'] ?? {};
  return [options, ...Object.values(configurations)];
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
