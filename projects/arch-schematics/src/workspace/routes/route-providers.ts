import ts from 'typescript';
import { askForEdit } from '../manual-step';
import type { Project } from '../project';
import { nameOf } from '../syntax/declarations';
import { Evaluator } from '../syntax/evaluator';
import { addToListProperty, type Item } from '../syntax/list-property';
import { arrayOf } from '../syntax/lists';
import { findAll, relativeImport, Sources } from '../syntax/sources';

export interface RouteProvider {
  /** The class, and the file that exports it. */
  readonly name: string;
  readonly file: string;
  /** A name in the `providers` to join. Without it, or if none has it, the outermost route gets it. */
  readonly beside?: string;
}

/** Adds a class to the `providers` of a route in `routesFile`, unless it is there. */
export function addRouteProvider(
  project: Project,
  routesFile: string,
  provider: RouteProvider,
): void {
  const code = new Evaluator(new Sources(project));
  const file = code.sources.file(routesFile);
  const routes = (file ? findAll(file, ts.isObjectLiteralExpression) : []).filter((object) =>
    object.properties.some((property) => /^(providers|children)$/.test(nameOf(property) ?? '')),
  );
  const mentions =
    (name: string | undefined) =>
    (route: ts.Node): boolean => {
      const providers = arrayOf(code, code.get(route, 'providers'));
      return !!providers && findAll(providers, ts.isIdentifier).some(({ text }) => text === name);
    };
  const route = routes.find(mentions(provider.beside)) ?? routes.at(0);
  if (route && mentions(provider.name)(route)) return;

  const item: Item = (to) => to.import(provider.name, relativeImport(to.path, provider.file));
  const edit = addToListProperty(code, route, 'providers', item);
  if (edit) return edit.apply();
  const instruction = `No route with providers was found in ${routesFile.slice(1)}. Add this to the route that needs it:`;
  askForEdit(project, instruction, routesFile, (to) => `providers: [${item(to)}],`);
}
