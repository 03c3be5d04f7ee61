import { type Bootstrap, findBootstrap, type Obstacle } from '../app/bootstrap';
import type { Project } from '../project';
import { placeOf } from '../syntax/sources';
import { routesIn } from './matching';
import { type RouteNode, type RouteTable, routeTables } from './route-tree';
import { setUpRouter } from './router-setup';

/** An app's routes. It is a snapshot: open it again after an edit. */
export interface Router {
  readonly app: Bootstrap;
  readonly tables: readonly RouteTable[];
  readonly root: RouteTable;
  readonly routes: readonly RouteNode[];
}

/** With `maySetUp`, an app that has no router is given one. */
export function openRouter(project: Project, maySetUp = false): Router | Obstacle {
  const app = findBootstrap(project);
  if (typeof app === 'string') return app;
  const tables = routeTables(app.code, app.root);
  const root = tables.find(({ isRoot }) => isRoot);
  if (root) return { app, tables, root, routes: routesIn(tables) };
  if (maySetUp && setUpRouter(app)) return openRouter(project);
  const start = placeOf(app.call);
  return app.code.sources.explain(
    app.root && !app.code.resolve(app.root)
      ? `The app's routes were not found, since what is given at ${start} cannot be followed.`
      : `No provideRouter() or RouterModule.forRoot() was found from ${start}, and one cannot be added safely.`,
  );
}

/** The router again, after an edit of ours. */
export function reopenRouter(project: Project): Router {
  const router = openRouter(project);
  if (typeof router === 'string') throw new Error(`An edit broke the app's routes. ${router}`);
  return router;
}
