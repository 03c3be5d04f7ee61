import { SchematicsException } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import { parseName } from '../../../naming';
import type { FeatureSpec } from '../../../spec/feature-spec';
import type { Project } from '../../../workspace';
import { appliedSpec } from '../saved/saved-spec';
import type { RelatedFeature, RelatedFeatures } from './related-feature';

/** Where a feature of this name goes. `home` is the folder of the features. */
export function folderOf(home: string, featureName: string): string {
  const { folders, name } = parseName(featureName);
  return posix.join(home, ...folders, name);
}

/** The feature of this name: one of those being generated, or one in the workspace. */
export function findFeature(
  project: Project,
  home: string,
  name: string,
  batch: readonly FeatureSpec[] = [],
): RelatedFeature | undefined {
  const folder = folderOf(home, name);
  const spec =
    batch.find((each) => folderOf(home, each.name) === folder) ?? appliedSpec(project, folder);
  return spec && { spec, folder };
}

/** The features that the refs of `spec` name. */
export function findRelated(
  project: Project,
  home: string,
  spec: FeatureSpec,
  batch: readonly FeatureSpec[] = [],
): RelatedFeatures {
  const names = (spec.fields ?? []).flatMap(({ feature }) => feature ?? []);
  return new Map(
    names.map((name) => {
      const found = findFeature(project, home, name, [spec, ...batch]);
      if (!found) throw new SchematicsException(`There is no feature "${name}".`);
      return [name, found];
    }),
  );
}
