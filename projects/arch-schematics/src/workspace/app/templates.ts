import type { DirEntry } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import ts from 'typescript';
import type { Project } from '../project';
import type { Evaluator } from '../syntax/evaluator';
import { is, type Value } from '../syntax/modules';
import { readText } from '../text-file';
import { findBootstrap } from './bootstrap';

/** A component's template: a file of its own, or a literal in the class's decorator. */
export type Template = { readonly text: string } & (
  { readonly path: string } | { readonly literal: ts.StringLiteralLike | ts.TemplateExpression }
);

export function templateOf(code: Evaluator, component: Value): Template | undefined {
  const metadata = code.metadata(component, 'Component');
  if (!is(metadata, ts.isObjectLiteralExpression)) return undefined;
  const url = code.text(code.get(metadata, 'templateUrl'));
  if (url !== undefined) {
    const { tree } = code.sources.project;
    const path = posix.resolve(posix.dirname(metadata.getSourceFile().fileName), url);
    return tree.exists(path) ? { path, text: readText(tree, path) } : undefined;
  }
  const literal = code.resolve(code.get(metadata, 'template'));
  if (is(literal, ts.isStringLiteralLike)) return { literal, text: literal.text };
  return is(literal, ts.isTemplateExpression) ? { literal, text: literal.getText() } : undefined;
}

export function shellTemplate(project: Project): Template | undefined {
  const app = findBootstrap(project);
  return typeof app === 'string' ? undefined : templateOf(app.code, app.component);
}

export function withoutComments(html: string): string {
  return html.replace(/<!--[^]*?-->/g, '');
}

/** Whether any of the project's templates passes `test`. It reads every source file, so ask last. */
export function isInAnyTemplate(
  { tree, sourceRoot }: Project,
  test: (html: string) => boolean,
): boolean {
  const search = (folder: DirEntry): boolean =>
    folder.subfiles
      .filter((name) => /(?<!\.spec)\.(ts|html)$/.test(name))
      .some((name) => test(withoutComments(readText(tree, posix.join(folder.path, name))))) ||
    folder.subdirs.some((name) => name !== 'node_modules' && search(folder.dir(name)));
  return search(tree.getDir(sourceRoot));
}
