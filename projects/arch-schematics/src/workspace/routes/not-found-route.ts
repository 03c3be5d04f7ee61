import type { Project } from '../project';
import { FileEdit } from '../syntax/file-edit';
import { childrenOf, takes } from './matching';
import type { RouteNode } from './route-tree';
import { openRouter } from './router';

/** Has an unknown address show "not found", unless that could hide a page of the app's own. */
export function ensureNotFoundRoute(project: Project): void {
  const router = project.isLibrary ? '' : openRouter(project);
  if (typeof router === 'string') return;
  const { root, tables, routes } = router;
  const { array } = root;
  // Routes that are registered after the array would never be reached.
  const isLast =
    tables.at(-1) === root &&
    root.routes.every((each) => each.index < (array?.elements.length ?? 0));
  // The wildcard would match `/` too.
  const hasHome = routes.some((route) => takes(route, [], false));
  if (!array || !isLast || !hasHome || routes.some(mayTakeAnyAddress)) return;

  const edit = new FileEdit(project, array);
  const [path, title] = ['**', 'Page not found'].map((text) => edit.string(text));
  const component = edit.import('ArchNotFound', 'arch-lib/ui');
  edit.insert(
    array,
    `{\n\t// It takes every address, so keep it last.\n\tpath: ${path},\n\ttitle: ${title},\n\tcomponent: ${component},\n}`,
  );
  edit.apply();
}

/** A wildcard, also inside a layout, or a route that cannot be read and so may be one. */
function mayTakeAnyAddress(route: RouteNode): boolean {
  const { segments, matchesFully, isRedirect } = route;
  if (!segments || segments[0] === '**') return true;
  if (segments.length > 0 || matchesFully) return false;
  return isRedirect || childrenOf(route).some(mayTakeAnyAddress);
}
