import { posix } from 'node:path';
import ts from 'typescript';
import { quote } from './escape';
import { everydaySymbols, librarySymbols } from './library-symbols';
import type { SourceFile } from './source-file';

/**
 * Gives each TypeScript file the imports that it needs, so that no template keeps a list of them
 * and none is ever unused. A name comes from another of the files, from `known` (a name's package,
 * or its file's path in the tree) or from the libraries.
 */
export function addImports(
  files: readonly SourceFile[],
  known: Readonly<Record<string, string>> = {},
): SourceFile[] {
  const scanned = files.map((file) => ({
    file,
    ...scan(file.path.endsWith('.ts') ? file.content : ''),
  }));
  const sources = new Map([...everydaySymbols, ...librarySymbols, ...Object.entries(known)]);
  for (const { file, exported } of scanned)
    for (const name of exported) sources.set(name, file.path);

  return scanned.map(({ file, free }) => {
    const imports = new Map<string, string[]>();
    for (const name of free.sort()) {
      const source = sources.get(name);
      if (source === undefined) continue;
      const from = source.startsWith('/') ? importPath(file.path, source) : source;
      imports.set(from, [...(imports.get(from) ?? []), name]);
    }
    const header = [...imports]
      .sort(([a], [b]) => (sortKey(a) < sortKey(b) ? -1 : 1))
      .map(([from, names]) => `import { ${names.join(', ')} } from ${quote(from)};\n`);
    const gap = header.length && !file.content.startsWith('import ') ? '\n' : '';
    return { ...file, content: header.join('') + gap + file.content };
  });
}

/** Imports those of `names` that the code uses, in the place that `addImports` would give them. */
export function addImportsFrom(content: string, from: string, names: readonly string[]): string {
  const used = scan(content)
    .free.filter((name) => names.includes(name))
    .sort();
  if (used.length === 0) return content;
  const line = (all: string[]): string =>
    `import { ${all.sort().join(', ')} } from ${quote(from)};\n`;
  const imports = [...content.matchAll(/^import ([^;]*?) from '(.*)';\n/gm)];
  const own = imports.find(([, bindings, source]) => source === from && bindings.startsWith('{'));
  if (own)
    return content.replace(own[0], () => line([...(own[1].match(/[^\s{},]+/g) ?? []), ...used]));
  const before = imports.filter(([, , source]) => sortKey(source) < sortKey(from)).at(-1);
  const position = before ? before.index + before[0].length : 0;
  return (
    content.slice(0, position) + line(used) + (imports.length ? '' : '\n') + content.slice(position)
  );
}

/** How the file at `from` names the file at `to` in an import. */
export function importPath(from: string, to: string): string {
  const path = posix.relative(posix.dirname(from), to).replace(/\.ts$/, '');
  return path.startsWith('../') ? path : `./${path}`;
}

function sortKey(from: string): string {
  return from.startsWith('.') ? `~${from}` : from;
}

function scan(content: string): { exported: string[]; free: string[] } {
  const exported: string[] = [];
  const declared = new Set<string>();
  const used = new Set<string>();
  const visit = (node: ts.Node): void => {
    if (!ts.isIdentifier(node)) return void ts.forEachChild(node, visit);
    const parent = node.parent as ts.NamedDeclaration & { propertyName?: ts.Node };
    if (parent.propertyName === node) return;
    if (parent.name !== node || ts.isShorthandPropertyAssignment(parent)) used.add(node.text);
    else if (declaresVariable(parent)) {
      declared.add(node.text);
      if (ts.getCombinedModifierFlags(parent) & ts.ModifierFlags.Export) exported.push(node.text);
    }
  };
  visit(ts.createSourceFile('file.ts', content, ts.ScriptTarget.Latest, true));
  return { exported, free: [...used].filter((name) => !declared.has(name)) };
}

function declaresVariable(node: ts.Node): boolean {
  return !(
    ts.isClassElement(node) ||
    ts.isTypeElement(node) ||
    ts.isPropertyAssignment(node) ||
    ts.isPropertyAccessExpression(node)
  );
}
