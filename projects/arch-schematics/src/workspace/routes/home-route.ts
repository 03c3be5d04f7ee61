import ts from 'typescript';
import type { Project } from '../project';
import { FileEdit } from '../syntax/file-edit';
import { is } from '../syntax/modules';
import { guardsAlong } from './exposure';
import { takes, trailsAt } from './matching';
import { segmentsOf } from './route-tree';
import { openRouter } from './router';

/** Has `/` lead to `path`, unless the app has a route for it. */
export function addHomeRedirect(project: Project, path: readonly string[]): void {
  const router = openRouter(project);
  if (typeof router === 'string' || !router.root.array) return;
  if (router.routes.some((route) => takes(route, [], true))) return;
  // A guard that sends its visitor to `/` would never be done.
  if (trailsAt(router.routes, path).some((trail) => guardsAlong(trail).length > 0)) return;
  const edit = new FileEdit(project, router.root.array);
  const [empty, full, target] = ['', 'full', path.join('/')].map((text) => edit.string(text));
  const route = `{\n\tpath: ${empty},\n\tpathMatch: ${full},\n\tredirectTo: ${target},\n}`;
  edit.insert(router.root.array, route, 0);
  edit.apply();
}

/** Has a redirect from `/` follow a route that moved. It is dropped where it can lead no longer. */
export function moveHomeRedirect(
  project: Project,
  from: readonly string[],
  to: readonly string[],
): void {
  const router = openRouter(project);
  if (typeof router === 'string' || !router.root.array) return;
  const { code } = router.app;
  const { array, routes } = router.root;
  const home = routes.find(({ segments, isRedirect }) => isRedirect && segments?.length === 0);
  const target = code.get(home?.object, 'redirectTo');
  if (home?.object?.parent !== array || !is(target, ts.isStringLiteralLike)) return;
  if (segmentsOf(target.text).join('/') !== from.join('/')) return;

  const edit = new FileEdit(project, array);
  const isGuarded = trailsAt(router.routes, to).some((trail) => guardsAlong(trail).length > 0);
  if (isGuarded || to.some((segment) => segment.startsWith(':'))) {
    edit.remove(array, home.object);
    const cause = isGuarded ? 'its guard may send a visitor back there' : 'it has params';
    project.logger.info(`/ no longer redirects to /${to.join('/')}, because ${cause}.`);
  } else {
    edit.replace(target, edit.string(to.join('/')));
  }
  edit.apply();
}
