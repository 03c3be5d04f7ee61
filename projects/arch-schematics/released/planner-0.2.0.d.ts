import type { SourceFile } from '../src/code';
import type { FeatureSpec } from '../src/spec/feature-spec';
import type { Project } from '../src/workspace';

export interface ReleasedProject extends Project {
  /** The spec that the feature in `folder` was last generated from. */
  appliedSpec(folder: string): FeatureSpec | undefined;
  /** The conventions and traits in which the workspace differed from today's. */
  readonly earlier: object;
}

/** What release 0.2.0 writes for a feature, not yet formatted. */
export function plan(
  project: ReleasedProject,
  home: string,
  spec: FeatureSpec,
  others: readonly FeatureSpec[],
): Promise<{ folder: string; files: readonly SourceFile[] }>;

/** All that it gives an app once, for a kit. */
export function planShared(
  project: ReleasedProject,
  ui: 'plain' | 'material',
): Promise<{
  files: readonly SourceFile[];
  stylesheets: readonly { name: string; content: string }[];
}>;
