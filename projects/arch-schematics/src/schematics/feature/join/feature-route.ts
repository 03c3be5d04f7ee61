import { posix } from 'node:path';
import { parseName } from '../../../naming';
import type { LazyRoute, Project } from '../../../workspace';
import { segmentsOf } from '../../../workspace/routes/route-tree';
import { routesPath } from '../files/plan';
import type { FeaturePlan } from '../files/plan/plan-feature';
import { fileIn } from '../spec/related/related-feature';
import { appliedSpec } from '../saved/saved-spec';

/** The route that a feature asks for. Call it before the feature's files are written. */
export function routeOf(project: Project, plan: FeaturePlan, rerun: LazyRoute['rerun']): LazyRoute {
  const { spec, model, folder } = plan;
  const file = routesPath(model, folder);
  return {
    path: model.route,
    isDefaultPath: spec.route === undefined,
    file,
    isNew: !project.tree.exists(file),
    parent: spec.parent,
    guard: spec.guard,
    beside: parentFeatureOf(plan),
    leads: (other) => isNestedIn(project, other, model.names.kebab),
    isFeature: (other) => isFeatureRoutes(project, other),
    rerun,
  };
}

/** Known by its name and place, since a feature of release 0.1.0 has no saved spec. */
export function isFeatureRoutes({ tree }: Project, file: string): boolean {
  const { dir, base } = posix.parse(file);
  const hasPages = (): boolean => tree.getDir(dir).subdirs.some((name) => name === 'presentation');
  return base === `${posix.basename(dir)}.routes.ts` && hasPages();
}

function parentFeatureOf({ model }: FeaturePlan): LazyRoute['beside'] {
  const parent = model.parents.find(({ target }) => target);
  if (!parent?.target) return undefined;
  const segments = segmentsOf(model.route);
  const rest = segments.slice(segments.findIndex((segment) => segment.startsWith(':')));
  return {
    file: fileIn(parent.target.folder, '.routes.ts'),
    rest: rest[0] === `:${parent.name}` ? rest : undefined,
  };
}

function isNestedIn(project: Project, routesFile: string, name: string): boolean {
  const spec = appliedSpec(project, posix.dirname(routesFile));
  return (spec?.fields ?? []).some(
    ({ fromRoute, feature }) => fromRoute && feature && parseName(feature).name === name,
  );
}
