import { SchematicsException } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import ts from 'typescript';
import type { Project } from '../project';
import { filesMentioning } from '../search';
import { carry, lazySpecifiers, outerNames } from '../syntax/carry';
import type { Evaluator } from '../syntax/evaluator';
import { FileEdit } from '../syntax/file-edit';
import { commentsAround } from '../syntax/list-edit';
import { addToListProperty, type Item } from '../syntax/list-property';
import { is, isNode } from '../syntax/modules';
import { placeOf, relativeImport } from '../syntax/sources';
import { dropUnusedImports } from '../syntax/unused-imports';
import type { NewGuard } from './guard-flag';
import { type Guard, guardKeys, isParamCheck } from './guards';
import { allTrails, childrenOf, type Trail, trailsAt } from './matching';
import type { RouteNode } from './route-tree';
import { reopenRouter, type Router } from './router';

/** A route that loads the generated routes file. */
export interface Mount {
  readonly parent: Trail;
  readonly route: RouteNode;
  readonly object: ts.ObjectLiteralExpression;
}

/** Without `path`, it parses every lazy routes file. */
export function findMounts(
  { app: { code }, routes }: Router,
  file: string,
  path?: readonly string[],
): Mount[] {
  const loads = (route: RouteNode): boolean => {
    const { object, isLazy } = route;
    const loader = code.get(object, 'loadChildren');
    const specifiers = isLazy && isNode(loader) ? lazySpecifiers(loader) : [];
    const own = object && relativeImport(object.getSourceFile().fileName, file);
    if (specifiers.some(({ text }) => text === own)) return true;
    // Through an alias or a barrel, or imported eagerly.
    const isInFile = (node?: ts.Node): boolean => node?.getSourceFile().fileName === file;
    const inside = isInFile(object) ? [] : childrenOf(route);
    return inside.length > 0 && inside.every((child) => isInFile(child.object));
  };
  return (path ? trailsAt(routes, path) : allTrails(routes)).flatMap((trail) => {
    const route = trail[trail.length - 1];
    const { object } = route;
    return object && loads(route) ? { parent: trail.slice(0, -1), route, object } : [];
  });
}

/** A file that imports the routes file, where no route that can be read loads it. */
export function hiddenMount(code: Evaluator, file: string): string | undefined {
  const { sources } = code;
  const { project } = sources;
  const stem = posix.basename(file, '.ts');
  return [...filesMentioning(project, project.sourceRoot, stem)].flat().find((path) => {
    const source = path.startsWith(`${posix.dirname(file)}/`) ? undefined : sources.file(path);
    const { importedFiles } = ts.preProcessFile(source?.text ?? '');
    return importedFiles.some(({ fileName }) => sources.locate(fileName, source) === file);
  });
}

export function cannotChange(place: string): Error {
  return new SchematicsException(
    `The route in ${place} cannot be moved or changed safely, so nothing was written. Edit it by hand.`,
  );
}

/** The route under another path, with all that the user has added to it. */
export function movedCode(code: Evaluator, { object }: Mount, path: readonly string[]): Item {
  const written = object.properties.find((property) => property.name?.getText() === 'path');
  if (!written) throw cannotChange(placeOf(object));
  const item = carry(
    code,
    object,
    new Map([[written, (to) => `path: ${to.string(path.join('/'))}`]]),
  );
  const comments = commentsAround(object).map((comment) => `${comment}\n`);
  return (to) => comments.join('') + item(to);
}

/** Removes every route that loads the file. Gives a function that then drops imports left unused. */
export function unmount(project: Project, file: string): () => void {
  const removed: ts.Node[] = [];
  for (;;) {
    const router = reopenRouter(project);
    const object = findMounts(router, file).at(0)?.object;
    if (!object) return () => tidy(project, removed);
    const list = object.parent;
    if (!ts.isArrayLiteralExpression(list) || !router.app.code.sources.isEditable(list)) {
      throw cannotChange(placeOf(object));
    }
    const edit = new FileEdit(project, list);
    edit.remove(list, object);
    edit.apply();
    removed.push(object);
  }
}

/** Gives the one route that loads the file these guards, in place of those that it has. */
export function setGuards(project: Project, file: string, guards: readonly NewGuard[]): void {
  const open = (): { code: Evaluator } & Mount => {
    const router = reopenRouter(project);
    return { code: router.app.code, ...findMounts(router, file)[0] };
  };
  const removed: ts.Node[] = [];
  for (let mount = open(); mount.route.guards.length > 0; mount = open()) {
    removed.push(removeGuard(mount.code, mount.object, mount.route.guards[0]));
  }
  for (const { key, item } of guards) {
    const { code, object } = open();
    const edit = addToListProperty(code, object, key, item);
    if (!edit) throw cannotChange(placeOf(object));
    edit.apply();
  }
  tidy(project, removed);
}

function removeGuard(code: Evaluator, route: ts.ObjectLiteralExpression, { key }: Guard): ts.Node {
  const property = route.properties.find(
    (each) => guardKeys.some((known) => known === key) && each.name?.getText() === key,
  );
  if (!property || !code.sources.isEditable(route)) throw cannotChange(placeOf(route));
  const list = is(property, ts.isPropertyAssignment) ? property.initializer : undefined;
  const edit = new FileEdit(code.sources.project, route);
  const shared = is(list, ts.isArrayLiteralExpression) && list.elements.some(isParamCheck) && list;
  const element = shared && shared.elements.find((each) => !isParamCheck(each));
  if (element) edit.remove(shared, element);
  else edit.remove(route, property);
  edit.apply();
  return element || property;
}

function tidy(project: Project, removed: readonly ts.Node[]): void {
  for (const node of removed) {
    const names = outerNames(node).map(({ text }) => text);
    dropUnusedImports(project, node.getSourceFile().fileName, names);
  }
}
