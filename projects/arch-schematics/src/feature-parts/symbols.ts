import globals from 'globals';
import ts from 'typescript';
import { librarySymbols } from '../code/library-symbols';
import { NamePool } from '../naming';
import type { Project } from '../workspace';
import { treePath } from '../workspace/project';
import { filesMentioning } from '../workspace/search';
import { hasModifier, nameOf } from '../workspace/syntax/declarations';
import { Sources } from '../workspace/syntax/sources';
import { invalid } from './options';
import { storedSample } from './stored-samples';

/** Something that generated code can name. */
export interface Found {
  readonly name: string;
  /** A package, or a file's path in the tree. Nothing for a global. */
  readonly from?: string;
  /** Nothing if it is not in the workspace's own sources. */
  readonly declaration?: ts.NamedDeclaration;
}

const builtIn = new Set([
  ...Object.keys(globals.builtin),
  ...`Awaited Exclude Extract Iterable NonNullable Omit Partial Pick PromiseLike Readonly
    ReadonlyArray ReadonlyMap ReadonlySet Record Required`.split(/\s+/),
]);

/** Finds the classes and types that options name, and remembers where to import each from. */
export class Symbols {
  private readonly files: Sources;
  private readonly found = new Map<string, Found>();

  constructor(
    private readonly project: Project,
    private readonly folder: string,
  ) {
    this.files = new Sources(project);
  }

  /** What `addImports` needs to know. */
  get sources(): Record<string, string> {
    return Object.fromEntries(
      [...this.found.values()].flatMap(({ name, from }) => (from ? [[name, from]] : [])),
    );
  }

  /** Names for new declarations, which clash with nothing found so far. */
  pool(...taken: string[]): NamePool {
    return new NamePool([...this.found.keys(), ...taken]);
  }

  /** Finds `Name`, `src/app/file#Name` or `package#Name`, as given to the option `key`. */
  find(reference: string, key: string): Found {
    const [, origin, name] = /^(?:([\w@./-]+)#)?([A-Za-z_$][\w$]*)$/.exec(reference) ?? [];
    if (!name) throw invalid(key, `${JSON.stringify(reference)} is not a name.`);
    const found = origin
      ? this.findIn(origin, name, key)
      : (this.found.get(name) ?? this.search(name, key));
    if (this.keep(found)) return found;
    throw invalid(key, `Two different things called ${name} would have to be imported.`);
  }

  /** What `name` means in the file of `node`, unless other files cannot import it by that name. */
  follow(name: string, node: ts.Node): Found | undefined {
    const found = this.meaningIn(node.getSourceFile(), name);
    return found && this.keep(found) ? found : undefined;
  }

  /** The constant that holds a feature's sample of this type, for a spec to import. */
  sampleOf(type: Found): string | undefined {
    const sample = storedSample(this.project, this.files, type);
    return sample && this.keep(sample) ? sample.name : undefined;
  }

  private keep(found: Found): boolean {
    const earlier = this.found.get(found.name) ?? found;
    this.found.set(found.name, earlier);
    return identityOf(earlier) === identityOf(found);
  }

  private findIn(origin: string, name: string, key: string): Found {
    const path = `${treePath(origin).replace(/\.ts$/, '')}.ts`;
    const file = this.files.file(path);
    const declaration = file && exportIn(file, name);
    if (declaration) return { name, from: path, declaration };
    const isPath = origin.startsWith('.') || path.startsWith(`${this.project.sourceRoot}/`);
    if (!file && !isPath && !origin.startsWith('/')) return { name, from: origin };
    throw invalid(key, `${path.slice(1)} ${file ? `does not export ${name}` : 'cannot be read'}.`);
  }

  private search(name: string, key: string): Found {
    if (builtIn.has(name)) return { name };
    const library = librarySymbols.get(name);
    let imported: Found | undefined;
    for (const paths of filesMentioning(this.project, this.folder, name)) {
      const meanings = paths.flatMap((path) => {
        const file = this.files.file(path);
        const found = file && this.meaningIn(file, name);
        return found?.from ? [{ found, isExport: found.from === path }] : [];
      });
      const exports = meanings.filter(({ isExport }) => isExport).map(({ found }) => found);
      if (exports.length > 1) {
        const choices = exports.map(({ from = '' }) => `${from.slice(1, -3)}#${name}`);
        throw invalid(key, `Several files export ${name}. Write one of: ${choices.join(', ')}.`);
      }
      imported ??= meanings.at(0)?.found;
      if (exports.length) return exports[0];
      // A name from a package is not worth reading the whole project for.
      if (imported && (library ?? !imported.from?.startsWith('/'))) return imported;
      if (library?.startsWith('@angular/')) break;
    }
    if (imported) return imported;
    if (library !== undefined || name in globals.browser) return { name, from: library };
    throw invalid(
      key,
      `No file in ${this.project.sourceRoot.slice(1)} exports or imports ${name}. ` +
        `Create it first, or say where it is, as in some-package#${name}.`,
    );
  }

  private meaningIn(file: ts.SourceFile, name: string): Found | undefined {
    const declaration = exportIn(file, name);
    if (declaration) return { name, from: file.fileName, declaration };
    if (file.statements.flatMap(declaredBy).some((each) => nameOf(each) === name)) return undefined;

    for (const { importClause, moduleSpecifier } of file.statements.filter(
      ts.isImportDeclaration,
    )) {
      if (importClause?.name?.text === name) return undefined;
      const bindings = importClause?.namedBindings;
      const named = bindings && ts.isNamedImports(bindings) ? bindings.elements : [];
      const binding = named.find((each) => each.name.text === name);
      if (!binding) continue;
      const specifier = moduleSpecifier.getText().slice(1, -1);
      const path = this.files.locate(specifier, file);
      const source = path === undefined ? undefined : this.files.file(path);
      const from = specifier.startsWith('.') ? path : specifier;
      if (binding.propertyName || !from) return undefined;
      return { name, from, declaration: source && exportIn(source, name) };
    }
    return { name };
  }
}

function identityOf({ declaration, from }: Found): unknown {
  return declaration ?? from;
}

function exportIn(file: ts.SourceFile, name: string): ts.NamedDeclaration | undefined {
  return file.statements
    .filter((statement) => hasModifier(statement, ts.SyntaxKind.ExportKeyword))
    .filter((statement) => !hasModifier(statement, ts.SyntaxKind.DefaultKeyword))
    .flatMap(declaredBy)
    .find((declaration) => nameOf(declaration) === name);
}

function declaredBy(statement: ts.Statement): readonly ts.NamedDeclaration[] {
  if (ts.isVariableStatement(statement)) return statement.declarationList.declarations;
  const declares =
    ts.isClassDeclaration(statement) ||
    ts.isInterfaceDeclaration(statement) ||
    ts.isTypeAliasDeclaration(statement) ||
    ts.isEnumDeclaration(statement);
  return declares ? [statement] : [];
}

/** The class that a found class extends, and its type arguments. */
export function baseOf({ declaration }: Found): { name?: string; types: readonly ts.TypeNode[] } {
  const clauses = declaration && ts.isClassDeclaration(declaration) && declaration.heritageClauses;
  const base = (clauses || []).find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)
    ?.types[0];
  return { name: base?.expression.getText(), types: base?.typeArguments ?? [] };
}
