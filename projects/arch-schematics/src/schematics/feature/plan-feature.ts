import type { SourceFile } from '../../code';
import { type FeatureSpec, layers as allLayers } from '../../spec/feature-spec';
import { type Project, readConventions } from '../../workspace';
import { readTraits } from './app-traits';
import { type Feature, resolveFeature } from './model/feature';
import { planFiles, type PlanOptions } from './plan';
import { findRelated, folderOf } from './related/find-related';

export interface FeaturePlan extends PlanOptions {
  readonly spec: FeatureSpec;
  readonly model: Feature;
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
  spec: FeatureSpec,
  batch: readonly FeatureSpec[] = [],
): FeaturePlan {
  const conventions = readConventions(project);
  findRelated(project, home, spec, batch);
  const model = resolveFeature(spec, conventions, readTraits(project));
  const { layers = allLayers, skipTests = conventions.skipTests } = spec;
  const options = { folder: folderOf(home, spec.name), layers, skipTests };
  return { ...options, spec, model, files: planFiles(model, options) };
}
