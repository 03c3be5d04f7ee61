import ts from 'typescript';
import type { Project } from '../project';
import { filesMentioning } from '../search';
import { FileEdit } from '../syntax/file-edit';
import { findAll, Sources } from '../syntax/sources';
import { segmentsOf } from './route-tree';

/** A route's path, and that of the route above it. */
export interface PathInParent {
  readonly parent: readonly string[];
  readonly own: readonly string[];
}

/**
 * Has the typed paths under `folder`, and the routes that their specs set up, follow a route that
 * moved. They spell out where it is, so their links would lead nowhere.
 */
export function moveTypedPaths(
  project: Project,
  folder: string,
  from: readonly string[],
  to: PathInParent,
): void {
  const [old, now] = [from.join('/'), [...to.parent, ...to.own].join('/')];
  if (old === now) return;
  const [paths] = filesMentioning(
    project,
    folder,
    'Path',
    /[-.](path|page\.(spec|test)|page\.component\.(spec|test))\.ts$/,
  );
  for (const path of paths) {
    const file = new Sources(project).file(path);
    if (!file) continue;
    const edit = new FileEdit(project, file);
    const rename = (literal: ts.Node | undefined): void => {
      if (!literal || !ts.isStringLiteral(literal) || !`${literal.text}/`.startsWith(`${old}/`))
        return;
      edit.replace(literal, edit.string(now + literal.text.slice(old.length)));
    };
    const declaration = findAll(file, ts.isCallExpression).find((call) => pathIn(call) === old);
    if (declaration && !ts.isPropertyAccessExpression(declaration.parent)) {
      const start = to.parent.length
        ? `routePath(${edit.string(to.parent.join('/'))}).child`
        : 'routePath';
      edit.replace(declaration.expression, start);
      edit.replace(declaration.arguments[0], edit.string(to.own.join('/')));
    } else {
      for (const call of findAll(file, ts.isCallExpression)) {
        if (call.expression.getText() === 'routePath') rename(call.arguments[0]);
      }
    }
    for (const { name, initializer } of findAll(file, ts.isPropertyAssignment)) {
      if (name.getText() === 'path') rename(initializer);
    }
    edit.apply();
  }
}

/** The whole path of a file's first typed path, from which its others are made. */
export function declaredPath(project: Project, file: string): string[] | undefined {
  const path = pathIn(firstDeclaration(project, file));
  return path === undefined ? undefined : segmentsOf(path);
}

/** Has a file's first typed path spell out `path`. */
export function setTypedPath(project: Project, file: string, path: readonly string[]): void {
  const declaration = firstDeclaration(project, file);
  if (!declaration || pathIn(declaration) === path.join('/')) return;
  const edit = new FileEdit(project, declaration);
  edit.replace(declaration.expression, 'routePath');
  edit.replace(declaration.arguments[0], edit.string(path.join('/')));
  edit.apply();
}

function firstDeclaration(project: Project, file: string): ts.CallExpression | undefined {
  const source = new Sources(project).file(file);
  return source && findAll(source, ts.isCallExpression).find((call) => pathIn(call) !== undefined);
}

/** The whole path of `routePath('a')` or `routePath('a').child('b')`. */
function pathIn(call: ts.Node | undefined): string | undefined {
  if (!call || !ts.isCallExpression(call)) return undefined;
  const { expression: callee } = call;
  const own = call.arguments.at(0);
  if (!own || !ts.isStringLiteral(own)) return undefined;
  if (callee.getText() === 'routePath') return own.text;
  const isChild = ts.isPropertyAccessExpression(callee) && callee.name.text === 'child';
  const above = isChild ? pathIn(callee.expression) : undefined;
  return above === undefined ? undefined : `${above}/${own.text}`;
}
