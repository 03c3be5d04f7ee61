import type { SourceFile } from '../../../code';
import type { FeatureSpec } from '../../../spec/feature-spec';
import type { Project } from '../../../workspace';

/** The spec that the feature in `folder` was last generated or updated from. */
export function appliedSpec({ tree }: Project, folder: string): FeatureSpec | undefined {
  const path = `${folder}/feature.applied.json`;
  return tree.exists(path) ? (JSON.parse(tree.readText(path)) as FeatureSpec) : undefined;
}

/** The files that keep a feature's spec beside it. */
export function savedFiles(spec: FeatureSpec, folder: string): SourceFile[] {
  return [{ path: `${folder}/feature.applied.json`, content: JSON.stringify(spec) }];
}
