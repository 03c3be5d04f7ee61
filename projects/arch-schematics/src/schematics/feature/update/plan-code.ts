import { SchematicsException } from '@angular-devkit/schematics';
import { isDeepStrictEqual } from 'node:util';
import { fitFiles, type SourceFile } from '../../../code';
import type { Subjects } from '../../../code/merge/likeness';
import type { Project } from '../../../workspace';
import type { FeaturePlan } from '../files/plan/plan-feature';
import type { Base } from '../saved/base-file';
import {
  basePath,
  ownerOf,
  type Texts,
  textsIn,
  textsOf,
  todaysOrigin,
} from '../saved/feature-base';
import { releasedTexts } from '../saved/released-texts';
import { carryChange, filesToRenew } from './carry-change';
import { differingFiles } from './drift';
import { planEarlier, type Update } from './plan-update';
import { openSharedFiles, type SharedFile } from './shared-files';
import { specChanges } from './spec-changes';

/** The two generated versions between which the user's files are merged. */
export interface CodePlan {
  /** The feature's files and the shared ones, as they were written. */
  readonly from: Texts;
  /** What they are to become, which is the next base. */
  readonly to: Texts;
  /** The files that get what the templates or the workspace have changed. */
  readonly renewed: readonly string[];
  /** The plan's files as today's templates write them, those of other features too. */
  readonly files: readonly SourceFile[];
  readonly shared: readonly SharedFile[];
  readonly subjects: Subjects;
  readonly origin: Pick<Base, 'release' | 'traits'>;
}

/** Decides what an update or an upgrade makes of a feature's code, and changes nothing. */
export async function planCode(
  project: Project,
  update: Update,
  isUpgrade: boolean,
): Promise<CodePlan> {
  const { before, after, feature } = update;
  const files = await fitFiles(project, after.files);
  const shared = await openSharedFiles(project, after, files);
  const withShared = (texts: Texts, side: 'base' | 'next'): Texts =>
    new Map([...texts, ...shared.map((file) => [file.path, file[side]] as const)]);
  const oldFiles = before === after ? files : await fitFiles(project, before.files);
  const subjects = subjectsOf(before, after);
  const change = {
    base: withShared(await writtenTexts(project, update, ownTexts(before, oldFiles)), 'base'),
    old: withShared(ownTexts(before, oldFiles), 'next'),
    next: withShared(ownTexts(after, files), 'next'),
    subjects,
  };
  const common = { from: change.base, files, shared, subjects, origin: todaysOrigin(project) };
  if (isUpgrade) {
    const renewed = await differingFiles(project, change.base, change.old);
    return { ...common, to: change.next, renewed };
  }

  const carried = await carryChange(project, change);
  const sharedPaths = shared.map(({ path }) => path);
  const renewed = filesToRenew(change, carried, sharedPaths);
  const to = new Map(carried.texts);
  for (const path of renewed) {
    const text = change.next.get(path);
    if (text === undefined) to.delete(path);
    else to.set(path, text);
  }
  const isCurrent = carried.drifted.every((path) => renewed.includes(path));
  const origin = isCurrent ? common.origin : (feature.base ?? { release: '0.2.0' });
  return { ...common, to, renewed, origin };
}

/** What the generator wrote for the applied spec. `today` is what it would write for that now. */
async function writtenTexts(project: Project, update: Update, today: Texts): Promise<Texts> {
  const { feature, before, others } = update;
  const { base, record, folder } = feature;
  if (base) return caughtUp(project, update, base, today);
  if (record.version === 1) {
    const texts = await releasedTexts(project, feature, record.spec, others);
    return new Map([...texts].filter(([path]) => ownerOf(before, path) === 'own'));
  }
  project.logger.warn(
    `${basePath(folder).slice(1)} is missing, so today's templates are taken for the base. ` +
      'What older ones wrote then counts as your edit, and no upgrade changes it. If version control has the file, restore it and run this again.',
  );
  return today;
}

/** After a git merge the base is one branch's, while the record and the code have both changes. */
async function caughtUp(project: Project, update: Update, base: Base, next: Texts): Promise<Texts> {
  const { feature, before } = update;
  const texts = textsIn(base, feature.folder);
  if (!base.spec || specChanges(base.spec, feature.record.spec).length === 0) return texts;
  let earlier: FeaturePlan;
  try {
    earlier = planEarlier(project, update, base.spec);
  } catch (error) {
    // Such as a ref to a feature that the other branch has deleted.
    if (error instanceof SchematicsException) return texts;
    throw error;
  }
  const old = ownTexts(earlier, await fitFiles(project, earlier.files));
  const subjects = subjectsOf(earlier, before);
  return (await carryChange(project, { base: texts, old, next, subjects })).texts;
}

/** The traits in which the workspace differs from the one that a base was written for. */
export function changedTraits(project: Project, base: Base | undefined): string[] {
  const { traits: today = {} } = todaysOrigin(project);
  const earlier = base?.traits ?? {};
  return Object.keys(earlier).filter(
    (key) => key in today && !isDeepStrictEqual(earlier[key], today[key]),
  );
}

function ownTexts(plan: FeaturePlan, files: readonly SourceFile[]): Texts {
  return textsOf(files.filter(({ path }) => ownerOf(plan, path) === 'own'));
}

/** Code speaks of a field by its name, and a page by its label. */
function subjectsOf(...plans: readonly FeaturePlan[]): Subjects {
  const fields = plans.flatMap(({ model }) => model.fields.filter((field) => field !== model.id));
  return new Map([
    ...fields.map(({ label, name }) => [label, name] as const),
    ...fields.map(({ name }) => [name, name] as const),
  ]);
}
