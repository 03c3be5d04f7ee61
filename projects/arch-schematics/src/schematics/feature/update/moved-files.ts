import type { DirEntry } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import { importPath } from '../../../code';
import { importedPath, templatePath, type Texts } from '../../../code/merge/names/codebase';
import { wordLikeness } from '../../../code/merge/names/pair-declarations';
import { type Project, readText } from '../../../workspace';
import { isFeatureFolder } from '../spec/related/feature-folders';

/** Where the user has put generated files. Each goes by the path that it was written to. */
export interface Moves {
  readonly paths: ReadonlyMap<string, string>;
  /** The new paths that rest on likeness alone. */
  readonly guessed: ReadonlySet<string>;
  /** The templates that are now in their components. */
  readonly inlined: ReadonlySet<string>;
}

/** Looks for the files of `base` that have left their place. */
export function findMoves(project: Project, folder: string, base: Texts): Moves {
  const { tree } = project;
  const moves = {
    paths: new Map<string, string>(),
    guessed: new Set<string>(),
    inlined: new Set<string>(),
  };
  const missing = [...base].filter(([path]) => path.endsWith('.ts') && !tree.exists(path));
  const others = missing.length === 0 ? [] : codeUnder(project, project.sourceRoot, folder);
  const imported = others
    .filter((path) => path.startsWith(`${folder}/`))
    .flatMap((path) => importsIn(path, readText(tree, path)));
  const strays = others.filter((path) => path.endsWith('.ts') && !base.has(path));

  const candidates = missing.flatMap(([from, text]) =>
    strays.flatMap((to) => {
      const found = readText(tree, to);
      const isSure = exportsOf(found).some((name) => exportsOf(text).includes(name));
      const isNear =
        to.startsWith(`${folder}/`) ||
        imported.includes(to) ||
        posix.basename(to) === posix.basename(from);
      if (isSpec(from) !== isSpec(to) || !(isSure || isNear)) return [];
      const score = wordLikeness(
        wholeOf(from, (path) => base.get(path) ?? ''),
        wholeOf(to, (path) => readText(tree, path)),
      );
      // A part that was taken out of a file has its name, and is not the file.
      return score >= (isSure ? 0.3 : 0.6)
        ? { from, to, isSure, score: score + Number(isSure) }
        : [];
    }),
  );
  for (const { from, to, isSure } of candidates.sort((a, b) => b.score - a.score)) {
    if (moves.paths.has(from) || [...moves.paths.values()].includes(to)) continue;
    moves.paths.set(from, to);
    if (!isSure && posix.basename(from) !== posix.basename(to)) moves.guessed.add(to);
  }

  // A template is wherever its component says.
  for (const [path, text] of base) {
    const template = path.endsWith('.ts') ? templatePath(path, text) : undefined;
    if (template === undefined || !base.has(template)) continue;
    const component = moves.paths.get(path) ?? path;
    const yours = readText(tree, component);
    const now = templatePath(component, yours);
    if (now === undefined && /\btemplate\s*:\s*`/.test(yours)) moves.inlined.add(template);
    if (now !== undefined && now !== template && tree.exists(now)) moves.paths.set(template, now);
  }
  return moves;
}

/** Generated files as they would be had they been written where the user has them. */
export function withMoves(texts: Texts, { paths, inlined }: Moves): Texts {
  const moved = (path: string): string => paths.get(path) ?? path;
  const rewrite = (path: string, text: string): string =>
    text.replace(
      /(\bfrom |\bimport\(\s*|\btemplateUrl: )(['"])(\..*?)\2/g,
      (whole, lead: string, quote: string, url: string) => {
        const target = url.endsWith('.html')
          ? posix.join(posix.dirname(path), url)
          : (importedPath(path, url) ?? url);
        if (inlined.has(target)) {
          return `template: \`\n${texts.get(target)?.replace(/[\\`]|\$\{/g, '\\$&') ?? ''}\``;
        }
        if (!paths.has(path) && !paths.has(target)) return whole;
        return lead + quote + importPath(moved(path), moved(target)) + quote;
      },
    );
  return new Map(
    [...texts]
      .filter(([path]) => !inlined.has(path))
      .map(([path, text]) => [moved(path), path.endsWith('.ts') ? rewrite(path, text) : text]),
  );
}

/** The scripts and templates under a folder, less those of features other than the one in `own`. */
export function codeUnder(project: Project, folder: string, own = folder): string[] {
  const under = (entry: DirEntry): string[] => [
    ...entry.subfiles
      .filter((name) => /\.(ts|html)$/.test(name))
      .map((name) => posix.join(entry.path, name)),
    ...entry.subdirs
      .filter((name) => !/^(node_modules$|\.)/.test(name))
      .map((name) => entry.dir(name))
      .filter(({ path }) => `${own}/`.startsWith(`${path}/`) || !isFeatureFolder(project, path))
      .flatMap(under),
  ];
  return under(project.tree.getDir(folder));
}

export function exportsOf(text: string): string[] {
  const declarations =
    /\bexport (?:abstract |async )?(?:class|interface|type|enum|const|function) ([\w$]+)/g;
  return [...text.matchAll(declarations)].map(([, name]) => name);
}

export function isSpec(path: string): boolean {
  return /\.(spec|test)\.ts$/.test(path);
}

/** A script with its path and its template, wherever that is. */
function wholeOf(path: string, read: (path: string) => string): string {
  const template = templatePath(path, read(path));
  return `${path} ${read(path)} ${template === undefined ? '' : read(template)}`;
}

function importsIn(path: string, text: string): string[] {
  return [...text.matchAll(/(?:\bfrom |\bimport\(\s*)['"](.*?)['"]/g)].flatMap(
    ([, from]) => importedPath(path, from) ?? [],
  );
}
