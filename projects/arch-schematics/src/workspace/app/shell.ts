import ts from 'typescript';
import { askForEdit } from '../manual-step';
import type { Project } from '../project';
import { indentAt } from '../syntax/code-style';
import type { Evaluator } from '../syntax/evaluator';
import { FileEdit } from '../syntax/file-edit';
import { addToListProperty, type Item } from '../syntax/list-property';
import { itemsOf } from '../syntax/lists';
import { isNode, type Value } from '../syntax/modules';
import { editText } from '../text-file';
import { type Bootstrap, findBootstrap } from './bootstrap';
import { providersOf } from './provider-graph';
import { shellSpec } from './shell-spec';
import { shellTemplate, type Template } from './templates';

/** A standalone component or directive to put in the app's root component. */
export interface ShellElement extends ShellImport {
  readonly tag: string;
}

interface ShellImport {
  readonly name: string;
  readonly from: string;
  /** The exports which already make the tag known, besides `name`. */
  readonly alsoKnownBy?: RegExp;
}

/** Appends an element to the root component's template, with the import that it needs. */
export function addToShell(project: Project, element: ShellElement): void {
  const app = findBootstrap(project);
  const imports = typeof app === 'string' ? undefined : prepareImports(app, element);
  if (!imports || !shellTemplate(project)) {
    const cause =
      typeof app === 'string'
        ? app
        : app.code.sources.explain('The root component cannot be edited safely.');
    return askForElement(project, cause, element);
  }
  for (const edit of imports) edit.apply();
  // Read again, since the import may have moved an inline template.
  const template = shellTemplate(project);
  if (template) append(project, template, `<${element.tag} />`);
}

/** Makes directives known to the root component's template. Says whether that could be done. */
export function importIntoShell(project: Project, directives: readonly ShellImport[]): boolean {
  return directives.every((directive) => {
    const app = findBootstrap(project);
    const edits = typeof app === 'string' ? undefined : prepareImports(app, directive);
    edits?.forEach((edit) => edit.apply());
    return edits !== undefined;
  });
}

export function askForElement(
  project: Project,
  cause: string,
  { tag, name, from }: ShellElement,
): void {
  askForEdit(
    project,
    `${cause} Add this to the root component's imports and template:`,
    '/',
    (to) => `imports: [${to.import(name, from)}]\n\n<${tag} />`,
  );
}

function prepareImports(app: Bootstrap, element: ShellImport): FileEdit[] | undefined {
  const { code, component } = app;
  const metadata = code.metadata(component, 'Component');
  const standalone = code.resolve(code.get(metadata, 'standalone'));
  const isDeclared = isNode(standalone) && standalone.kind === ts.SyntaxKind.FalseKeyword;
  const owners = isDeclared ? declaringModules(app) : [metadata];
  const item: Item = (to) => to.import(element.name, element.from);
  const edits = owners
    .filter((owner) => !knows(code, owner, element))
    .map((owner) => addToListProperty(code, owner, 'imports', item));
  return edits.every((edit) => edit !== undefined) ? edits : undefined;
}

/** The NgModule that declares the root component, and the testing module in its spec that does. */
function declaringModules(app: Bootstrap): Value[] {
  const { code, root, component } = app;
  const declares = (module: Value): boolean =>
    itemsOf(code, code.get(module, 'declarations')).includes(component);
  const modules = providersOf(code, root).map((provider) => code.metadata(provider, 'NgModule'));
  const testModule = shellSpec(app).modules.find(declares);
  return [modules.find(declares), ...(testModule ? [testModule] : [])];
}

function knows(code: Evaluator, owner: Value, { name, alsoKnownBy }: ShellImport): boolean {
  return itemsOf(code, code.get(owner, 'imports'))
    .flatMap((item) => [
      item,
      ...itemsOf(code, code.get(code.metadata(item, 'NgModule'), 'exports')),
    ])
    .map((item) => code.packageExport(item)?.name ?? '')
    .some((known) => known === name || alsoKnownBy?.test(known));
}

function append(project: Project, template: Template, markup: string): void {
  if ('path' in template) {
    const start = template.text.trimEnd().length;
    return editText(project.tree, template.path, [{ start, text: start ? `\n${markup}` : markup }]);
  }
  const { literal } = template;
  const source = literal.getText().slice(0, -1).trimEnd();
  const end = literal.getStart() + source.length;
  const isMultiline = !ts.isStringLiteral(literal) && source.includes('\n');
  const edit = new FileEdit(project, literal);
  edit.insertText(
    end,
    isMultiline ? `\n${indentAt(literal.getSourceFile().text, end)}${markup}` : markup,
  );
  edit.apply();
}
