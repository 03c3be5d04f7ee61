import { SchematicsException } from '@angular-devkit/schematics';
import ts from 'typescript';
import type { TextEdit } from '../text-file';
import { indentAt } from './code-style';
import { declarationOf } from './declarations';
import type { Evaluator } from './evaluator';
import type { CodeTarget } from './file-edit';
import type { Item } from './list-property';
import { exportOf } from './modules';
import { findAll, placeOf, relativeImport } from './sources';
import { specifierFor } from './specifier';

/**
 * Code of the workspace, written again for another place with the imports that it needs there.
 * `replaced` gives other code for parts of it. Writing it throws if a name is out of reach.
 */
export function carry(
  code: Evaluator,
  node: ts.Node,
  replaced: ReadonlyMap<ts.Node, Item> = new Map(),
): Item {
  const file = node.getSourceFile();
  const isKept = (part: ts.Node): boolean => !ts.findAncestor(part, (each) => replaced.has(each));
  return (to) => {
    const parts = new Map([...replaced].map(([part, item]) => [part, item(to)]));
    for (const name of outerNames(node).filter(isKept)) {
      const local = reach(code, name, to);
      const isShorthand = ts.isShorthandPropertyAssignment(name.parent) && local !== name.text;
      parts.set(name, isShorthand ? `${name.text}: ${local}` : local);
    }
    for (const specifier of lazySpecifiers(node).filter(isKept)) {
      const path = specifier.text.startsWith('.') && code.sources.locate(specifier.text, specifier);
      if (path) parts.set(specifier, to.string(relativeImport(to.path, path)));
    }
    const edits = [...parts].map(([part, text]): Required<TextEdit> => {
      return { start: part.getStart() - node.getStart(), end: part.end - node.getStart(), text };
    });
    return edits
      .sort((a, b) => b.start - a.start)
      .reduce(
        (all, { start, end, text }) => all.slice(0, start) + text + all.slice(end),
        node.getText(),
      )
      .replaceAll('\r\n', '\n')
      .replaceAll(`\n${indentAt(file.text, node.getStart())}`, '\n');
  };
}

/** The names in `node` that its file declares or imports outside of it. */
export function outerNames(node: ts.Node): ts.Identifier[] {
  return findAll(node, ts.isIdentifier).filter((name) => {
    const parent = name.parent as ts.NamedDeclaration & { propertyName?: ts.Node };
    const isLabel = parent.name === name || parent.propertyName === name;
    if (isLabel && !ts.isShorthandPropertyAssignment(parent)) return false;
    const declaration = declarationOf(name.text, name);
    return !!declaration && !ts.findAncestor(declaration, (each) => each === node);
  });
}

export function lazySpecifiers(node: ts.Node): ts.StringLiteralLike[] {
  return findAll(node, ts.isCallExpression)
    .filter(({ expression }) => expression.kind === ts.SyntaxKind.ImportKeyword)
    .flatMap((call) => call.arguments.filter(ts.isStringLiteralLike));
}

/** What the target calls the thing that `name` stands for, importing it if need be. */
function reach(code: Evaluator, name: ts.Identifier, to: CodeTarget): string {
  const { sources } = code;
  const file = name.getSourceFile();
  const declaration = declarationOf(name.text, name);
  const target = sources.file(to.path);
  const there = target && declarationOf(name.text, target);
  const meaning = code.resolve(declaration);
  if (there && (there === declaration || (meaning && code.resolve(there) === meaning))) {
    return name.text;
  }
  if (declaration && ts.isImportSpecifier(declaration)) {
    const exported = (declaration.propertyName ?? declaration.name).text;
    const specifier = declaration.parent.parent.parent.moduleSpecifier.getText().slice(1, -1);
    const path = specifier.startsWith('.') ? sources.locate(specifier, name) : undefined;
    const from = path ? specifierFor(code, to.path, path, exported) : specifier;
    if (from) return to.import(exported, from);
  } else if (declaration && exportOf(sources, file, name.text) === declaration) {
    const from = specifierFor(code, to.path, file.fileName, name.text);
    if (from) return to.import(name.text, from);
  }
  throw new SchematicsException(
    `${to.path.slice(1)} cannot import ${name.text} (${placeOf(declaration ?? name)}). ` +
      "Export it by name, from its library's entry point if it is in one. Nothing was written.",
  );
}
