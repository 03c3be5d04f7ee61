import { SchematicsException } from '@angular-devkit/schematics';
import { isForced } from '../../code';
import type { OptionsOf } from '../../options';
import type { Part } from '../../feature-parts/part';
import type { LazyRoute } from '../../workspace';
import { pathOf } from '../../workspace/routes/matching';
import { destinationOf } from '../../workspace/routes/mount-route';
import { segmentsOf } from '../../workspace/routes/route-tree';
import { openRouter } from '../../workspace/routes/router';
import type definition from './definition';
import { parentOf } from './mount';
import { type Param, readParams } from './params';

interface PagePlace {
  readonly route: LazyRoute;
  readonly parentPath: readonly string[];
  readonly path: readonly string[];
  readonly params: readonly Param[];
  /** The whole path that it has now, if it is mounted. */
  readonly before: readonly string[] | undefined;
}

const isParam = (segment: string): boolean => segment.startsWith(':');

/** Where a page goes. One that is mounted stays there, as far as no flag says otherwise. */
export function placePage(
  part: Part,
  options: OptionsOf<typeof definition>,
  file: string,
  beside?: LazyRoute['beside'],
): PagePlace {
  const { project, name } = part;
  const isNew = !project.tree.exists(file);
  const router = openRouter(project);
  const found =
    typeof router === 'string'
      ? undefined
      : destinationOf(router, { file, path: name, isDefaultPath: true, beside });
  const now = found?.mounts.length ? found : undefined;

  const { parent, path: parentPath } =
    found && (now || beside) && options.parent === undefined
      ? { parent: undefined, path: pathOf(found.parent) }
      : parentOf(part, options.parent);
  const kept = [...(now?.path ?? [name])];
  // New params take the place of those at the end, where the old ones were put.
  while (options.params !== undefined && isForced(options) && isParam(kept.at(-1) ?? ''))
    kept.pop();
  const asked = options.route === undefined ? kept : segmentsOf(options.route);
  const { path, params } = readParams(options.params ?? '', asked, parentPath);
  const isDefaultPath =
    options.route === undefined && (!now || now.path.join('/') === path.join('/'));
  return {
    route: {
      path: path.join('/'),
      isDefaultPath,
      file,
      isNew,
      parent,
      guard: options.guard,
      beside,
    },
    parentPath,
    path,
    params,
    before: now && [...pathOf(now.parent), ...now.path],
  };
}

/** A page whose files are kept goes on reading the params that it was written for. */
export function checkSameParams(
  before: readonly string[] | undefined,
  after: readonly string[],
): void {
  const [had, has] = [before ?? after, after].map((path) => path.filter(isParam).sort().join(', '));
  if (had === has) return;
  throw new SchematicsException(
    `The page was written for a path with ${had || 'no params'}, and /${after.join('/')} has ${has || 'none'}. ` +
      'Nothing was written. Keep the params, or pass --force to write the page again.',
  );
}
