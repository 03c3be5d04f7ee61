import { posix } from 'node:path';
import ts from 'typescript';
import {
  allBuildOptions,
  ownerOf,
  type Project,
  projectsBeside,
  targetOptions,
  treePath,
} from '../project';
import { readText } from '../text-file';
import { locateOnce } from './locate-once';
import { parseOnce } from './parse-once';

/**
 * The workspace's TypeScript files, parsed as they are reached. There is no program and no type
 * checker, so the cost does not grow with the size of the app.
 */
export class Sources {
  private readonly parsed = new Map<string, ts.SourceFile | undefined>();
  private readonly unread: string[] = [];
  private readonly host: ts.ParseConfigHost;
  readonly options: ts.CompilerOptions;
  private readonly replaced: ReadonlySet<string>;
  private readonly projects: readonly Project[];

  constructor(readonly project: Project) {
    const fileExists = (path: string): boolean => isFile(project, path);
    this.host = {
      useCaseSensitiveFileNames: true,
      fileExists,
      readFile: (path) => (fileExists(path) ? readText(project.tree, path) : undefined),
      readDirectory: () => [],
    };
    this.options = { ...this.readOptions(), moduleResolution: ts.ModuleResolutionKind.Bundler };
    this.projects = projectsBeside(project);
    this.replaced = new Set(
      allBuildOptions(project)
        .flatMap((options) => (options['fileReplacements'] ?? []) as { replace?: string }[])
        .map(({ replace = '' }) => treePath(replace)),
    );
  }

  /** A file's syntax tree, unless it is missing, malformed or swapped for another in some builds. */
  file(path: string): ts.SourceFile | undefined {
    if (!this.parsed.has(path)) this.parsed.set(path, this.parse(path));
    return this.parsed.get(path);
  }

  /** A message's `cause`, followed by why files were not read, which is often the real one. */
  explain(cause: string): string {
    return [cause, ...this.unread].join(' ');
  }

  /** Another project's code is read but never edited: other apps may use it too. */
  isEditable(node: ts.Node): boolean {
    const owner = this.ownerOf(node.getSourceFile().fileName);
    return !owner || owner.name === this.project.name;
  }

  ownerOf(path: string): Project | undefined {
    return ownerOf(this.projects, path);
  }

  /** The path that an import leads to in the workspace, following path aliases. */
  locate(specifier: string, from?: ts.Node): string | undefined {
    const importer = from?.getSourceFile().fileName ?? '/main.ts';
    return locateOnce(this.project, specifier, importer, () => this.resolve(specifier, importer));
  }

  /** `entry`, then the files that it imports, nearest first. */
  *reachableFrom(entry: string, limit = 200): Generator<ts.SourceFile> {
    const paths = new Set([entry]);
    for (const path of paths) {
      const file = this.file(path);
      if (!file) continue;
      yield file;
      for (const { fileName } of ts.preProcessFile(file.text).importedFiles) {
        const next = paths.size < limit && this.locate(fileName, file);
        if (next) paths.add(next);
      }
    }
  }

  private resolve(specifier: string, importer: string): string | undefined {
    const host = {
      ...this.host,
      fileExists: (path: string) => !path.includes('/node_modules/') && this.host.fileExists(path),
    };
    const found = ts.resolveModuleName(specifier, importer, this.options, host).resolvedModule;
    return found && !found.resolvedFileName.endsWith('.d.ts') ? found.resolvedFileName : undefined;
  }

  private parse(path: string): ts.SourceFile | undefined {
    if (this.replaced.has(path)) {
      this.unread.push(`${path.slice(1)} is swapped by "fileReplacements".`);
      return undefined;
    }
    const text = this.host.readFile(path);
    if (text === undefined) return undefined;
    const { file, error } = parseOnce(this.project, path, text);
    if (!error) return file;
    this.unread.push(`There is a syntax error near ${placeOf(error)}.`);
    return undefined;
  }

  private readOptions(): ts.CompilerOptions {
    const { root } = this.project;
    const path = [
      targetOptions(this.project, 'build')['tsConfig'],
      `${root}/tsconfig.app.json`,
      `${root}/tsconfig.lib.json`,
      'tsconfig.json',
      'tsconfig.base.json',
    ]
      .filter((name) => typeof name === 'string')
      .map(treePath)
      .find((name) => this.host.fileExists(name));
    return path ? this.optionsIn(path) : {};
  }

  /** The compiler options of a tsconfig file, with those that it extends. */
  optionsIn(path: string): ts.CompilerOptions {
    const config: unknown = ts.readConfigFile(path, (name) => this.host.readFile(name)).config;
    return ts.parseJsonConfigFileContent(config, this.host, posix.dirname(path)).options;
  }
}

function isFile({ tree }: Project, path: string): boolean {
  try {
    return tree.get(path) !== null;
  } catch {
    // The tree throws for a folder, and for a path that leaves the workspace.
    return false;
  }
}

/** Every node under `root` that passes `test`, outermost first. */
export function findAll<T extends ts.Node>(root: ts.Node, test: (node: ts.Node) => node is T): T[] {
  const found: T[] = [];
  const visit = (node: ts.Node): void => {
    if (test(node)) found.push(node);
    ts.forEachChild(node, visit);
  };
  visit(root);
  return found;
}

/** The place of a node as an editor understands it: `src/main.ts:5`. */
export function placeOf(node: ts.Node): string {
  const file = node.getSourceFile();
  return `${file.fileName.slice(1)}:${file.getLineAndCharacterOfPosition(node.getStart()).line + 1}`;
}

/** The specifier by which the file at `from` imports the one at `to`. */
export function relativeImport(from: string, to: string): string {
  const path = posix.relative(posix.dirname(from), to).replace(/\.ts$/, '');
  return path.startsWith('../') ? path : `./${path}`;
}
