import type { FeatureSpec } from '../../../spec/feature-spec';
import { type Project, seeToProxy } from '../../../workspace';
import { sharedApiUrl } from '../model/api-url';
import type { GenerateOptions } from '../generate-feature';
import { applyUpdates } from './apply-updates';
import { openFeature } from './open-feature';
import { planUpdate } from './plan-update';
import { withSpecFile } from './wanted-spec';

/** Updates a feature that was added for a picker to the whole of what its description gives. */
export async function growFeature(
  project: Project,
  home: string,
  [given, batch]: readonly [FeatureSpec, readonly FeatureSpec[]],
  { source, proxy, rerun }: GenerateOptions,
): Promise<void> {
  const feature = openFeature(project, home, given.name);
  const spec = withSpecFile(project, feature, given);
  const others = batch.filter((each) => each !== given);
  const update = planUpdate(project, { feature, spec, source }, others);
  await applyUpdates(project, [{ ...update, changes: ['now a whole feature'] }], {
    command: rerun({}),
  });
  if (proxy !== undefined)
    seeToProxy(project, { api: sharedApiUrl(update.after.model), proxy, rerun });
}
