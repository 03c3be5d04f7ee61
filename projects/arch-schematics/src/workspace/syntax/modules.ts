import ts from 'typescript';
import { declarationOf, declarationsOf, hasModifier, nameOf } from './declarations';
import type { Sources } from './sources';

/** Something that a package exports, such as `RouterModule.forRoot` of `@angular/router`. */
export class PackageExport {
  constructor(
    readonly from: string,
    /** Empty for the package as a whole. */
    readonly name = '',
  ) {}

  member(name: string): PackageExport {
    return new PackageExport(this.from, this.name ? `${this.name}.${name}` : name);
  }
}

/** What an expression stands for: a node in the workspace, or a package's export, if it is known. */
export type Value = ts.Node | PackageExport | undefined;

export function isNode(value: Value): value is ts.Node {
  return value !== undefined && !(value instanceof PackageExport);
}

export function is<T extends ts.Node>(
  value: Value,
  test: (node: ts.Node) => node is T,
): value is T {
  return isNode(value) && test(value);
}

export function moduleAt(sources: Sources, specifier: ts.Node): Value {
  if (!ts.isStringLiteralLike(specifier)) return undefined;
  const path = sources.locate(specifier.text, specifier);
  if (path) return sources.file(path);
  return specifier.text.startsWith('.') ? undefined : new PackageExport(specifier.text);
}

/** What an imported name refers to. */
export function imported(
  sources: Sources,
  binding: ts.ImportSpecifier | ts.ImportClause | ts.NamespaceImport,
): Value {
  const declaration = ts.findAncestor(binding, ts.isImportDeclaration);
  const module = declaration && moduleAt(sources, declaration.moduleSpecifier);
  if (ts.isNamespaceImport(binding)) return module;
  const name = ts.isImportClause(binding) ? 'default' : (binding.propertyName ?? binding.name).text;
  return exportOf(sources, module, name);
}

/** The declaration or expression that a module exports as `name`, through any re-exports. */
export function exportOf(
  sources: Sources,
  module: Value,
  name: string,
  seen: readonly Value[] = [],
): Value {
  if (module instanceof PackageExport) return module.member(name);
  if (!is(module, ts.isSourceFile) || seen.includes(module)) return undefined;
  const forward = (specifier: ts.Node, original: string): Value =>
    exportOf(sources, moduleAt(sources, specifier), original, [...seen, module]);

  const stars: ts.Expression[] = [];
  for (const statement of module.statements) {
    if (ts.isExportAssignment(statement)) {
      if (name === 'default') return statement.expression;
    } else if (ts.isExportDeclaration(statement)) {
      const { exportClause, moduleSpecifier } = statement;
      if (exportClause && ts.isNamedExports(exportClause)) {
        const element = exportClause.elements.find((each) => each.name.text === name);
        const original = (element?.propertyName ?? element?.name)?.text;
        if (!original) continue;
        return moduleSpecifier
          ? forward(moduleSpecifier, original)
          : declarationOf(original, module);
      }
      if (!moduleSpecifier) continue;
      if (!exportClause) stars.push(moduleSpecifier);
      else if (exportClause.name.text === name) return moduleAt(sources, moduleSpecifier);
    } else if (hasModifier(statement, ts.SyntaxKind.DefaultKeyword)) {
      if (name === 'default') return statement;
    } else if (hasModifier(statement, ts.SyntaxKind.ExportKeyword)) {
      if (declarationsOf(statement).some((each) => nameOf(each) === name)) {
        return declarationOf(name, module);
      }
    }
  }
  // A package's `export *` would claim any name, so the workspace's own files come first.
  const candidates = name === 'default' ? [] : stars.map((specifier) => forward(specifier, name));
  return candidates.find(isNode) ?? candidates.find((value) => value !== undefined);
}
