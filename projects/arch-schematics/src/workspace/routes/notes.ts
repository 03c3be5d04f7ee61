import type { Project } from '../project';
import { filesMentioning } from '../search';
import { placeOf } from '../syntax/sources';
import { readText } from '../text-file';
import { guardsAlong } from './exposure';
import { type Guard, namesOf } from './guards';
import { childrenOf, pathOf, routesUnder, takes, type Trail } from './matching';
import { findMounts } from './mounts';
import type { RouteNode } from './route-tree';
import type { Router } from './router';
import { findTabs } from './tabs';

/** Tells a user who mounts a route at the top level of the layout that it misses. */
export function noteLayout(
  { logger }: Project,
  router: Router,
  url: string,
  commandFor: (parent: string) => string | undefined,
): void {
  const layout = (
    findTabs(router)?.trail.at(-1) ??
    router.routes.find(
      ({ component, segments, children }) => component && children && segments?.length === 0,
    )
  )?.component;
  const command = layout && commandFor(layout);
  if (command) logger.info(`${url} is outside ${layout}. To show it there, run: ${command}`);
}

/** Says where a route that was moved is now, what guards it, and what still leads to its old path. */
export function noteMove(
  project: Project,
  router: Router,
  file: string,
  before: { paths: readonly string[][]; guards: readonly Guard[] },
): void {
  const [{ parent, route, object }] = findMounts(router, file);
  const path = pathOf([...parent, route]).join('/');
  const guards = namesOf(guardsAlong([...parent, route]));
  const had = namesOf(before.guards);
  project.logger.info(
    `The route is now /${path} (${placeOf(object)}), ${guards ? `behind ${guards}` : 'with no guard'}.` +
      (had && had !== guards ? ` It was behind ${had}.` : ''),
  );
  for (const old of new Set(before.paths.map((segments) => segments.join('/')))) {
    const files = old === path ? [] : filesLinkingTo(project, old);
    if (files.length === 0) continue;
    project.logger.warn(`/${old} is gone. These may still lead there: ${files.join(', ')}.`);
  }
}

function filesLinkingTo(project: Project, path: string): string[] {
  const escaped = path.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
  const link = new RegExp(`(['"\`]/|(redirectTo: *|routePath\\()['"])${escaped}['"\`/?]`);
  return [
    ...filesMentioning(
      project,
      project.sourceRoot,
      path,
      /(?<!\.spec|\.test|-api-url)\.(ts|html)$/,
    ),
  ]
    .flat()
    .filter((file) => link.test(readText(project.tree, file)))
    .map((file) => file.slice(1));
}

/**
 * Warns of routes that compete with the new one for a URL, wherever it is put in its own list.
 * Says whether one of them hides it.
 */
export function noteRivals(
  { logger }: Project,
  routes: readonly RouteNode[],
  parent: Trail,
  path: readonly string[],
): boolean {
  let isHidden = false;
  const whole = [...pathOf(parent), ...path];
  const at = ({ object }: RouteNode): string => (object ? ` at ${placeOf(object)}` : '');
  parent.forEach((ancestor, depth) => {
    const siblings = depth === 0 ? routes : childrenOf(parent[depth - 1]);
    const rest = whole.slice(pathOf(parent.slice(0, depth)).length);
    const rival = siblings
      .slice(0, siblings.indexOf(ancestor))
      .find((route) => takes(route, rest, false));
    if (rival) {
      isHidden = true;
      logger.warn(
        `The route${at(rival)} matches /${whole.join('/')} first. Move it after the route${at(ancestor)}.`,
      );
    }
  });
  // No page of a feature has a path like that of a resource that is nested in it.
  const isNested = (trail: Trail): boolean =>
    /^:[^/]+\/(?!:|\*|edit$)/.test(pathOf(trail).slice(whole.length).join('/'));
  for (const trail of routesUnder(routes, whole).filter((each) => !isNested(each))) {
    logger.warn(
      `The route /${pathOf(trail).join('/')}${at(trail[trail.length - 1])} lies under the new one. ` +
        'Where both match a URL, the first in the list wins.',
    );
  }
  return isHidden;
}
