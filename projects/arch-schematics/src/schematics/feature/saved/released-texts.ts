import { posix } from 'node:path';
import type { ReleasedProject } from '../../../../released/planner-0.2.0';
import type { FeatureSpec } from '../../../spec/feature-spec';
import { oncePerRun, type Project, readText } from '../../../workspace';
import { type Texts, todaysOrigin, withoutLayout } from './feature-base';
import { appliedSpec } from './saved-spec';
import { sharedKey, stylesheetKey } from './shared-base';

// Release 0.2.0 stored no base, so its own planner makes one up. Nothing else loads that.

/** What 0.2.0 wrote into the feature that is now in `folder`. `others` outrank saved specs. */
export async function releasedTexts(
  project: Project,
  { home, folder }: { readonly home: string; readonly folder: string },
  spec: FeatureSpec,
  others: readonly FeatureSpec[] = [],
): Promise<Texts> {
  const { plan } = await import('../../../../released/planner-0.2.0');
  return bestFit(project, '/', async (released) => {
    const planned = await plan(released, home, spec, others);
    return new Map(
      planned.files
        .filter(({ path }) => path.startsWith(`${planned.folder}/`))
        .map(({ path, content }) => [folder + path.slice(planned.folder.length), content]),
    );
  });
}

/** What 0.2.0 wrote as the files that features share, by their keys. */
export const releasedShared = oncePerRun(async (project): Promise<Texts> => {
  const { planShared } = await import('../../../../released/planner-0.2.0');
  return bestFit(project, project.codeRoot, async (released) => {
    const texts = new Map<string, string>();
    for (const ui of ['plain', 'material'] as const) {
      const { files, stylesheets } = await planShared(released, ui);
      for (const { path, content } of files) texts.set(sharedKey(project, path), content);
      for (const { name, content } of stylesheets) texts.set(stylesheetKey(name), content);
    }
    return texts;
  });
});

/**
 * Nothing says what the workspace was like then, and an update of Angular often comes with ours. So
 * each trait is tried the other way, and stays so if more of the files in `folder` then match.
 */
async function bestFit(
  project: Project,
  folder: string,
  plan: (released: ReleasedProject) => Promise<Texts>,
): Promise<Texts> {
  const attempt = async (earlier: object): Promise<Attempt> => {
    const texts = await plan(asReleased(project, JSON.stringify(earlier)));
    const misses = [...texts].filter(([name, text]) => {
      const path = posix.join(folder, name);
      const isScript = path.endsWith('.ts') && project.tree.exists(path);
      return isScript && withoutLayout(readText(project.tree, path)) !== withoutLayout(text);
    });
    return { earlier, texts, misses: misses.length };
  };

  let best = await attempt({});
  for (const change of otherTraits(project)) {
    if (best.misses === 0) break;
    const other = await attempt({ ...best.earlier, ...change });
    if (other.misses < best.misses) best = other;
  }
  return best.texts;
}

interface Attempt {
  readonly earlier: object;
  readonly texts: Texts;
  readonly misses: number;
}

function otherTraits(project: Project): object[] {
  const { traits = {} } = todaysOrigin(project);
  const switches = ['serverRendered', 'exactOptionals', 'providesAtRoot'];
  return [
    ...(traits['angular'] === 21 ? [] : [{ angular: 21, serviceDecorator: 'Injectable' }]),
    ...switches.map((key) => ({ [key]: !traits[key] })),
  ];
}

/** One object for a run, since the planner keeps what it has read of the workspace by it. */
const asReleased = oncePerRun((project, earlier: string): ReleasedProject => ({
  ...project,
  earlier: JSON.parse(earlier) as object,
  appliedSpec: (folder) => appliedSpec(project, folder),
}));
