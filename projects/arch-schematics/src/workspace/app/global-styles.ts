import type { Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import { hasPackage } from '../packages';
import { ownerOf, type Project, projectsBeside, targetOptions, treePath } from '../project';
import { editText, readText } from '../text-file';

/** The stylesheets that the build puts on every page of an app. */
export function globalStyles(project: Project): string[] {
  const { styles } = targetOptions(project, 'build');
  const entries = (Array.isArray(styles) ? styles : []) as (
    string | { input?: string; inject?: boolean }
  )[];
  return entries
    .flatMap((entry) =>
      typeof entry === 'string' ? entry : entry.inject === false ? [] : (entry.input ?? []),
    )
    .map(treePath)
    .filter((path) => !path.includes('/node_modules/') && project.tree.exists(path));
}

/** The global stylesheet that is the app's own, and so may be edited. */
export function ownGlobalStyles(project: Project): string | undefined {
  const projects = projectsBeside(project);
  const own = globalStyles(project).filter(
    (path) =>
      /\.(css|scss|sass|less)$/.test(path) && ownerOf(projects, path)?.name === project.name,
  );
  return own.find((path) => /^(styles|global)\./.test(posix.basename(path))) ?? own.at(-1);
}

/** The line by which the stylesheet at `from` takes in the one at `path`. */
export function styleImport(from: string, path: string, quote = "'"): string {
  const relative = posix.relative(posix.dirname(from), path).replace(/^(?!\.\.\/)/, './');
  if (!/\.s[ac]ss$/.test(from)) return `@import ${quote}${relative}${quote};`;
  const rule = `@use ${quote}${relative.replace(/\.s[ac]ss$/, '')}${quote}`;
  return from.endsWith('.sass') ? rule : `${rule};`;
}

/** Imports a stylesheet ahead of the file's own rules, which can then override it. */
export function importStyles({ tree }: Project, from: string, path: string): void {
  const text = readText(tree, from);
  const plain = styleImport(from, path, /@(use|import) (url\()?"/.test(text) ? '"' : "'");
  const line = wantsUrls(tree, from, text) ? plain.replace(/ (.*);/, ' url($1);') : plain;
  // Sass wants `@use` before all else. CSS drops an `@import` that follows any inlined rule.
  const leading = line.startsWith('@use')
    ? /@charset[^\n]*/
    : /@(charset|import)\b("[^"]*"|'[^']*'|url\([^"')]*\)|[^;"'])*;/;
  const comment = /\/\*[^]*?\*\//;
  const start = new RegExp(`^(\\s*(${comment.source}|${leading.source}))*`).exec(text)?.[0] ?? '';
  const hasRules = text.slice(start.length).trim() !== '';
  editText(tree, from, [
    { start: start.length, text: start ? `\n${line}` : `${line}\n${hasRules ? '\n' : ''}` },
  ]);
}

/** Stylelint's standard rules want `@import url(…)` in CSS. A file that imports otherwise knows better. */
function wantsUrls(tree: Tree, file: string, text: string): boolean {
  const isLinted = hasPackage(tree, 'stylelint-config-standard');
  return isLinted && file.endsWith('.css') && !/@import\s*['"]/.test(text);
}
