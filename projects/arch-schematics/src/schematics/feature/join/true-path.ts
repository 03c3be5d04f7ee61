import type { Mounted, Project } from '../../../workspace';
import { setTypedPath } from '../../../workspace/routes/typed-paths';
import type { FeaturePlan } from '../plan-feature';
import { fileIn } from '../related/related-feature';

/** A feature's path is planned from its spec, which does not know what lies above its route. */
export function makePathTrue(project: Project, { folder }: FeaturePlan, mounted: Mounted): void {
  if (mounted.action !== 'asked') setTypedPath(project, fileIn(folder, '-path.ts'), mounted.path);
}
