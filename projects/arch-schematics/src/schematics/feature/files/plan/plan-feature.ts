import type { SourceFile } from '../../../../code';
import { type FeatureSpec, layers as allLayers } from '../../../../spec/feature-spec';
import { type Project, readConventions } from '../../../../workspace';
import { readTraits } from '../../spec/app-traits';
import { withKits } from '../../spec/choices';
import { type Feature, resolveFeature } from '../../model/feature';
import { readUpdate, takesEdit } from '../domain/existing-update';
import { planFiles, type PlanOptions } from '.';
import { targetFiles } from './target-files';
import { findRelated, folderOf } from '../../spec/related/find-related';

export interface FeaturePlan extends PlanOptions {
  readonly spec: FeatureSpec;
  readonly model: Feature;
  /** What was chosen for the user, to be told once the files are written. */
  readonly notes: readonly string[];
  /** Not yet formatted. Those that the app or another feature owns are `onlyIfMissing`. */
  readonly files: readonly SourceFile[];
}

/**
 * Decides all of a feature's code, and changes nothing. `home` is the folder of the features, and
 * `batch` holds any others that are generated with it.
 */
export function planFeature(
  project: Project,
  home: string,
  given: FeatureSpec,
  batch: readonly FeatureSpec[] = [],
): FeaturePlan {
  const folder = folderOf(home, given.name);
  const { spec, notes } = withKits(project, { home, folder }, given);
  const conventions = readConventions(project);
  const traits = readTraits(project);
  const modelOf = (each: FeatureSpec): Feature =>
    resolveFeature(each, conventions, traits, findRelated(project, home, each, [spec, ...batch]));
  const { layers = allLayers, skipTests = conventions.skipTests } = spec;
  const own = modelOf(spec);
  const keptUpdate = layers.includes('domain') ? undefined : readUpdate(project, folder, own);
  const model = keptUpdate && !takesEdit(keptUpdate) ? { ...own, hasReleasedUpdate: true } : own;
  const options = {
    folder,
    appFolder: project.codeRoot,
    layers,
    skipTests,
  };

  // A feature of the batch writes its own files.
  const earlier = model.targets.filter((target) => !target.isSelf && !batch.includes(target.spec));
  const forTargets = layers.includes('presentation')
    ? earlier.flatMap((target) => targetFiles(modelOf(target.spec), target, !skipTests))
    : [];
  return { ...options, spec, model, notes, files: [...planFiles(model, options), ...forTargets] };
}
