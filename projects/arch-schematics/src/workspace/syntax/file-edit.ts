import ts from 'typescript';
import type { Project } from '../project';
import { editText, readText, type TextEdit } from '../text-file';
import { workspacePath } from '../workspace-file';
import { type CodeStyle, stringLiteral, styleOf } from './code-style';
import { declarationOf } from './declarations';
import {
  afterComments,
  elementsOf,
  insertInList,
  type ListNode,
  removeFromList,
} from './list-edit';

/** What generated code needs from the place where it goes: a file, or a message to the user. */
export interface CodeTarget {
  readonly path: string;
  /** Imports `name`, and gives the name by which the code must call it. */
  import(name: string, from: string): string;
  string(text: string): string;
}

/** Changes to one file, in that file's style, which are written together by `apply`. */
export class FileEdit implements CodeTarget {
  readonly path: string;
  readonly style: CodeStyle;
  private readonly file: ts.SourceFile;
  private readonly edits: TextEdit[] = [];
  private readonly imports = new Map<string, Set<string>>();

  /** `place` is the node near which the new code goes. */
  constructor(
    private readonly project: Project,
    private readonly place: ts.Node,
  ) {
    this.file = place.getSourceFile();
    this.path = this.file.fileName;
    this.style = styleOf(this.file, () => readText(project.tree, workspacePath(project.tree)));
  }

  import(name: string, from: string): string {
    const existing = this.namedImports(from)
      .flatMap(({ elements }) => [...elements])
      .find((each) => !each.isTypeOnly && (each.propertyName ?? each.name).text === name);
    if (existing) return existing.name.text;

    let local = name;
    for (let n = 2; declarationOf(local, this.place); n++) local = `${name}${n}`;
    const names = this.imports.get(from) ?? new Set();
    this.imports.set(from, names.add(local === name ? name : `${name} as ${local}`));
    return local;
  }

  string(text: string): string {
    return stringLiteral(text, this.style.quote);
  }

  /** Adds an element or a property, by default as the last. */
  insert(list: ListNode, item: string, index = elementsOf(list).length): void {
    this.edits.push(...insertInList(list, index, item, this.style.indent));
  }

  remove(list: ListNode, element: ts.Node): void {
    this.edits.push(...removeFromList(list, element));
  }

  replace(node: ts.Node, text: string): void {
    this.edits.push({ start: node.getStart(), end: node.end, text });
  }

  insertText(start: number, text: string): void {
    this.edits.push({ start, text });
  }

  apply(): void {
    for (const [from, names] of this.imports) this.addImport(from, [...names].join(', '));
    editText(this.project.tree, this.path, this.edits);
  }

  private addImport(from: string, names: string): void {
    const [existing] = this.namedImports(from);
    if (existing) return this.insert(existing, names);

    const line = `import { ${names} } from ${this.string(from)}${this.style.semicolon}`;
    const all = this.file.statements.filter(ts.isImportDeclaration);
    // Packages come before the app's own files, and Angular before other packages.
    const rank = (path: string): number =>
      path.startsWith('.') ? 2 : path.startsWith('@angular/') ? 0 : 1;
    const after = all.filter((each) => rank(specifierOf(each)) <= rank(from)).at(-1) ?? all.at(-1);
    if (after) this.insertText(afterComments(this.file.text, after.end), `\n${line}`);
    else this.insertText(this.file.statements[0].getStart(this.file, true), `${line}\n\n`);
  }

  private namedImports(from: string): ts.NamedImports[] {
    return this.file.statements
      .filter(ts.isImportDeclaration)
      .filter((each) => specifierOf(each) === from)
      .flatMap(({ importClause }) =>
        importClause?.namedBindings && !ts.isTypeOnlyImportDeclaration(importClause)
          ? [importClause.namedBindings]
          : [],
      )
      .filter(ts.isNamedImports);
  }
}

function specifierOf({ moduleSpecifier }: ts.ImportDeclaration): string {
  return moduleSpecifier.getText().slice(1, -1);
}
