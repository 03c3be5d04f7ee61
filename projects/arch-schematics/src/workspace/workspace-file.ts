import { SchematicsException, type Tree } from '@angular-devkit/schematics';
import { type ParseError, parse, printParseErrorCode } from 'jsonc-parser';
import { posix } from 'node:path';
import { isNx, nxProjectFiles, withNxTokens } from './nx';
import { readText } from './text-file';

export type Settings = Readonly<Record<string, unknown>>;

export interface TargetConfig {
  readonly builder?: string;
  /** Nx's word for the builder. */
  readonly executor?: string;
  readonly options?: Settings;
  readonly configurations?: Readonly<Record<string, Settings>>;
  readonly defaultConfiguration?: string;
}

interface SharedConfig {
  readonly cli?: { readonly schematicCollections?: readonly string[] };
  readonly schematics?: Readonly<Record<string, Settings>>;
}

export interface ProjectConfig extends SharedConfig {
  readonly projectType?: string;
  readonly root?: string;
  readonly sourceRoot?: string;
  readonly prefix?: string;
  readonly architect?: Readonly<Record<string, TargetConfig>>;
  readonly targets?: Readonly<Record<string, TargetConfig>>;
}

export interface WorkspaceConfig extends SharedConfig {
  readonly projects?: Readonly<Record<string, ProjectConfig>>;
}

export function workspacePath(tree: Tree): string {
  if (isNx(tree)) return '/nx.json';
  const path = ['/angular.json', '/.angular.json'].find((name) => tree.exists(name));
  if (path) return path;
  throw new SchematicsException(
    'No angular.json was found. Run this in an Angular CLI or Nx workspace.',
  );
}

export function readWorkspace(tree: Tree): WorkspaceConfig {
  return isNx(tree) ? readNxWorkspace(tree) : readConfig(tree, workspacePath(tree));
}

interface NxConfig extends ProjectConfig {
  readonly name?: string;
  readonly generators?: SharedConfig['schematics'];
  readonly targetDefaults?: Readonly<Record<string, TargetConfig>>;
}

function readNxWorkspace(tree: Tree): WorkspaceConfig {
  const { generators, targetDefaults = {} }: NxConfig = readConfig(tree, '/nx.json');
  const listed = tree.exists('/angular.json')
    ? Object.entries(readJson<WorkspaceConfig>(tree, '/angular.json')?.projects ?? {})
    : nxProjectFiles(tree.root).map((path): [string, ProjectConfig] => {
        const config: NxConfig = readConfig(tree, path);
        const root = posix.dirname(path).slice(1);
        const name = config.name ?? posix.basename(root);
        return [name, { ...withNxTokens(config, name, root), root, schematics: config.generators }];
      });
  const projects = listed.map(([name, config]): [string, ProjectConfig] => {
    const targets = Object.entries(config.architect ?? config.targets ?? {}).map(([key, own]) => {
      const builder = own.builder ?? own.executor ?? targetDefaults[key]?.executor;
      const shared = targetDefaults[builder ?? key] ?? targetDefaults[key];
      const options = withNxTokens({ ...shared?.options }, name, config.root ?? '');
      return [key, { ...own, builder, options: { ...options, ...own.options } }] as const;
    });
    return [name, { ...config, architect: Object.fromEntries(targets) }];
  });
  return { schematics: generators, projects: Object.fromEntries(projects) };
}

/** A JSON file that must be right, since it decides what is edited. */
export function readConfig(tree: Tree, path: string): object {
  const text = readText(tree, path);
  const errors: ParseError[] = [];
  const config: unknown = parse(text, errors, { allowTrailingComma: true });
  if (errors.length) {
    const line = text.slice(0, errors[0].offset).split('\n').length;
    const cause = printParseErrorCode(errors[0].error);
    throw new SchematicsException(`${path.slice(1)}:${line} is not valid JSON (${cause}).`);
  }
  return config ?? {};
}

/** As much of a JSON file as can be read; nothing if it is missing. */
export function readJson<Shape>(tree: Tree, path: string): Shape | undefined {
  return parse(readText(tree, path)) as Shape | undefined;
}
