import { fileName } from '../../../naming';
import {
  addRoute,
  settlePlace,
  linkFromShell,
  noteAddress,
  type Project,
} from '../../../workspace';
import { generateCommand } from '../../../workspace/commands';
import { segmentsOf } from '../../../workspace/routes/route-tree';
import { declaredPath, setTypedPath } from '../../../workspace/routes/typed-paths';
import { routeOf } from '../join/feature-route';
import { mountWithTruePath } from '../join/true-path';
import type { Update } from './plan-update';

/**
 * Call it before the code is updated, and what it gives afterwards. The app's routes are touched
 * only in what the spec has changed, since the user may have moved or guarded the route by hand.
 */
export function routeUpdater(project: Project, { before, after }: Update): () => Promise<void> {
  if (!after.layers.includes('presentation')) return () => Promise.resolve();
  const hadPages = before.layers.includes('presentation');
  const changed = (key: 'parent' | 'guard'): string | undefined =>
    hadPages && before.spec[key] === after.spec[key] ? undefined : after.spec[key];
  const moves = before.model.route !== after.model.route;
  const wish = {
    ...routeOf(project, after, (flags) =>
      generateCommand(project, 'feature', { name: after.spec.name, update: true, ...flags }),
    ),
    parent: changed('parent'),
    guard: changed('guard'),
    ...(hadPages && { isDefaultPath: !moves }),
  };
  // The path was completed with that of the routes above, which is no edit of the user's.
  if (hadPages && moves) {
    const { conventions, names, route } = before.model;
    const file = `${after.folder}/${fileName(conventions, names.kebab, 'path')}.ts`;
    const own = segmentsOf(route);
    // Any other path is the user's, and is left to conflict.
    if (declaredPath(project, file)?.slice(-own.length).join() === own.join()) {
      setTypedPath(project, file, own);
    }
  }

  return async () => {
    for (const key of ['parent', 'guard'] as const) {
      if (before.spec[key] === undefined || after.spec[key] !== undefined) continue;
      project.logger.warn(`The route keeps its ${key}. To take that away, set "${key}" to "none".`);
    }
    const isAsked = !hadPages || moves || wish.parent !== undefined || wish.guard !== undefined;
    if (!isAsked) return;
    if (!project.tree.exists(wish.file)) {
      return project.logger.warn(
        `${wish.file.slice(1)} is not in its place, so change the feature's route in the app yourself.`,
      );
    }
    const route = hadPages ? wish : await settlePlace(project, wish);
    const mounted = mountWithTruePath(project, after, () => addRoute(project, route));
    if (!hadPages && !project.isLibrary) {
      linkFromShell(project, mounted, { label: after.model.names.Labels, mayBeHome: true });
    }
    if (mounted.action !== 'asked') noteAddress(project, `/${mounted.path.join('/')}`, mounted.url);
  };
}
