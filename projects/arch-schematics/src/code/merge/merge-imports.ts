import ts from 'typescript';
import { styleOf, stringLiteral } from '../../workspace/syntax/code-style';
import {
  afterComments,
  commentsAround,
  insertInList,
  removeFromList,
} from '../../workspace/syntax/list-edit';
import { findAll } from '../../workspace/syntax/sources';
import type { TextEdit } from '../../workspace/text-file';
import { parseScript } from './read-script';

/**
 * Gives merged code the imports that the update brings and takes, as sets of names. One goes only
 * if nothing uses it any more, and the user's order and grouping stay.
 */
export function mergeImports(base: string, merged: string, next: string): string {
  const [before, after] = [base, next].map((text) => modulesByName(parse(text)));
  let file = parse(merged);
  const edit = (edits: readonly TextEdit[]): void => void (file = parse(applied(file.text, edits)));

  const used = usedNames(file);
  for (const [name, module] of before) {
    const specifier = specifiersOf(file).find((each) => each.name.text === name);
    if (!specifier || after.get(name) === module) continue;
    const hasMoved = after.has(name) && moduleOf(specifier.parent.parent.parent) === module;
    if (hasMoved || !used.has(name)) edit(removal(specifier));
  }
  const bound = boundNames(file);
  for (const [name, module] of after) {
    if (used.has(name) && !bound.has(name)) edit(addition(file, name, module, [...after.values()]));
  }
  return file.text;
}

/** What a file imports, whatever the order and grouping. */
export function importsKey(text: string): string {
  return parse(text)
    .statements.filter(ts.isImportDeclaration)
    .flatMap((each) => {
      const names = findAll(each, ts.isIdentifier).map((name) => name.text);
      return (names.length ? names : ['']).map((name) => `${moduleOf(each)} ${name}`);
    })
    .sort()
    .join();
}

function removal(specifier: ts.ImportSpecifier): TextEdit[] {
  const { parent: list } = specifier;
  const declaration = list.parent.parent;
  const { text } = declaration.getSourceFile();
  const comments = [...new Set(commentsAround(specifier))].map((comment) => `${comment}\n`);
  const start = declaration.getStart();
  if (list.elements.length > 1 || list.parent.name) {
    return [{ start, text: comments.join('') }, ...removeFromList(list, specifier)];
  }
  const rest = /^[ \t]*\n?/.exec(text.slice(declaration.end))?.[0] ?? '';
  return [{ start, end: declaration.end + rest.length, text: comments.join('') }];
}

function addition(file: ts.SourceFile, name: string, module: string, order: string[]): TextEdit[] {
  const { indent, quote, semicolon } = styleOf(file, () => '');
  const imports = file.statements.filter(ts.isImportDeclaration);
  const list = imports
    .filter((each) => moduleOf(each) === module && !/^import\s+type\b/.test(each.getText()))
    .flatMap(({ importClause }) => importClause?.namedBindings ?? [])
    .find(ts.isNamedImports);
  if (list) {
    const earlier = list.elements.filter((each) => each.name.text < name);
    return insertInList(list, earlier.length, name, indent);
  }
  const line = `import { ${name} } from ${stringLiteral(module, quote)}${semicolon}`;
  const earlier = order.slice(0, order.indexOf(module));
  const previous = imports.findLast((each) => earlier.includes(moduleOf(each)));
  if (previous) return [{ start: afterComments(file.text, previous.end), text: `\n${line}` }];
  return [
    { start: imports.at(0)?.getStart() ?? 0, text: imports.length ? `${line}\n` : `${line}\n\n` },
  ];
}

function usedNames(file: ts.SourceFile): Set<string> {
  const isUse = (node: ts.Identifier): boolean =>
    (node.parent as ts.NamedDeclaration).name !== node ||
    ts.isShorthandPropertyAssignment(node.parent) ||
    ts.isExportSpecifier(node.parent);
  return new Set(findAll(file, ts.isIdentifier).flatMap((node) => (isUse(node) ? node.text : [])));
}

function boundNames({ statements }: ts.SourceFile): Set<string> {
  const namesIn = (node: ts.Node): readonly (ts.Node | undefined)[] => {
    if (ts.isImportDeclaration(node)) {
      return findAll(node, ts.isIdentifier).filter(
        (name) => (name.parent as ts.NamedDeclaration).name === name,
      );
    }
    if (ts.isVariableStatement(node)) return node.declarationList.declarations.flatMap(namesIn);
    return [(node as ts.NamedDeclaration).name];
  };
  return new Set(statements.flatMap(namesIn).flatMap((name) => name?.getText() ?? []));
}

function modulesByName(file: ts.SourceFile): Map<string, string> {
  return new Map(
    specifiersOf(file).map((each) => [each.name.text, moduleOf(each.parent.parent.parent)]),
  );
}

function specifiersOf({ statements }: ts.SourceFile): ts.ImportSpecifier[] {
  return statements
    .filter(ts.isImportDeclaration)
    .flatMap((each) => findAll(each, ts.isImportSpecifier));
}

function moduleOf({ moduleSpecifier }: ts.ImportDeclaration | ts.JSDocImportTag): string {
  return (moduleSpecifier as ts.StringLiteral).text;
}

export function applied(text: string, edits: readonly TextEdit[]): string {
  return [...edits]
    .sort((a, b) => a.start - b.start)
    .reduceRight(
      (all, { start, end = start, text }) => all.slice(0, start) + text + all.slice(end),
      text,
    );
}

function parse(text: string): ts.SourceFile {
  return parseScript('file.ts', text);
}
