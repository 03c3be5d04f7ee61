import { isForced } from '../../../code';
import type { FeatureSpec } from '../../../spec/feature-spec';
import type { Project } from '../../../workspace';
import { generateCommand } from '../../../workspace/commands';
import { generateFeature, type GenerateOptions } from '../generate-feature';
import { planFeature } from '../files/plan/plan-feature';
import { readRecord } from '../saved/saved-spec';
import { folderOf } from '../spec/related/feature-folders';

/** Writes the features without pages that the pickers of a description's features read from. */
export async function generateLookups(
  project: Project,
  home: string,
  lookups: readonly FeatureSpec[],
  openapi: string,
): Promise<void> {
  for (const spec of lookups) {
    const rerun = (flags = {}): string =>
      generateCommand(project, 'feature', { name: spec.name, openapi, ...flags });
    await generateFeature(project, planFeature(project, home, spec), { quiet: true, rerun });
    project.logger.info(
      `Added ${spec.name} without pages, for a picker. To give it pages: ${rerun()}`,
    );
  }
}

/** Whether the feature of this name was only added for a picker. */
export function isLookup(project: Project, home: string, name: string): boolean {
  const { spec, source } = readRecord(project, folderOf(home, name)) ?? {};
  return (
    !source &&
    spec?.endpoints !== undefined &&
    spec.layers?.join() === 'domain,data' &&
    spec.methods?.every((method) => method.startsWith('get')) === true
  );
}

/** Generates a feature of a description. One that is there for a picker grows, and keeps any edits. */
export async function generateDescribed(
  project: Project,
  home: string,
  [spec, batch]: readonly [FeatureSpec, readonly FeatureSpec[]],
  options: GenerateOptions,
): Promise<void> {
  if (isForced(options) || !isLookup(project, home, spec.name)) {
    await generateFeature(project, planFeature(project, home, spec, batch), options);
    return;
  }
  const { growFeature } = await import('../update/grow-feature');
  await growFeature(project, home, [spec, batch], options);
}
