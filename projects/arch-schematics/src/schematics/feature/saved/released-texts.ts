import type { ReleasedProject } from '../../../../released/planner-0.2.0';
import type { FeatureSpec } from '../../../spec/feature-spec';
import { oncePerRun, type Project } from '../../../workspace';
import type { Texts } from './feature-base';
import { appliedSpec } from './saved-spec';
import { sharedKey, stylesheetKey } from './shared-base';

// Release 0.2.0 stored no base, so its own planner makes one up. Nothing else loads that.

/** One object for a run, since the planner keeps what it has read of the workspace by it. */
const asReleased = oncePerRun((project): ReleasedProject => ({
  ...project,
  appliedSpec: (folder) => appliedSpec(project, folder),
}));

/** What 0.2.0 wrote into the feature that is now in `folder`. `others` outrank saved specs. */
export async function releasedTexts(
  project: Project,
  { home, folder }: { readonly home: string; readonly folder: string },
  spec: FeatureSpec,
  others: readonly FeatureSpec[] = [],
): Promise<Texts> {
  const { plan } = await import('../../../../released/planner-0.2.0');
  const planned = await plan(asReleased(project), home, spec, others);
  return new Map(
    planned.files
      .filter(({ path }) => path.startsWith(`${planned.folder}/`))
      .map(({ path, content }) => [folder + path.slice(planned.folder.length), content]),
  );
}

/** What 0.2.0 wrote as the files that features share, by their keys. */
export const releasedShared = oncePerRun(async (project): Promise<Texts> => {
  const { planShared } = await import('../../../../released/planner-0.2.0');
  const texts = new Map<string, string>();
  for (const ui of ['plain', 'material'] as const) {
    const { files, stylesheets } = await planShared(asReleased(project), ui);
    for (const { path, content } of files) texts.set(sharedKey(project, path), content);
    for (const { name, content } of stylesheets) texts.set(stylesheetKey(name), content);
  }
  return texts;
});
