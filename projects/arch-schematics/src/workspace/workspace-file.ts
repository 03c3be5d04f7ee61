import { SchematicsException, type Tree } from '@angular-devkit/schematics';
import { type ParseError, parse, printParseErrorCode } from 'jsonc-parser';
import { readText } from './text-file';

export type Settings = Readonly<Record<string, unknown>>;

export interface TargetConfig {
  readonly builder?: string;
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
  const path = ['/angular.json', '/.angular.json'].find((name) => tree.exists(name));
  if (path) return path;
  throw new SchematicsException('No angular.json was found. Run this in an Angular CLI workspace.');
}

export function readWorkspace(tree: Tree): WorkspaceConfig {
  const path = workspacePath(tree);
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
