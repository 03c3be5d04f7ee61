import { posix } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { firstMarkerLine } from '../../../code/merge/merge-lines';
import { UpdateStopped } from '../../../code/update-stopped';
import { ensureNotFoundRoute, type Project, readText } from '../../../workspace';
import { generateCommand } from '../../../workspace/commands';
import { joinToApp } from '../join/join-to-app';
import { lockNotes, pageNotes } from '../files/plan/notes';
import type { FeaturePlan } from '../files/plan/plan-feature';
import { featureFolders, folderOf } from '../spec/related/feature-folders';
import { outlineOf } from '../saved/outline';
import { readRecord } from '../saved/saved-spec';
import { checkMerged } from './check-merged';
import { type Followed, followEdits, readCode } from './follow-edits';
import { changedTraits, planCode } from './plan-code';
import type { Update } from './plan-update';
import { type Conflict, updateCode } from './update-code';
import { routeUpdater } from './update-route';
import { updateSaved } from './update-saved';

export interface ApplyOptions {
  /** Brings what the templates and the workspace have changed, too. */
  readonly upgrade?: boolean;
  readonly check?: boolean;
  readonly conflictMarkers?: boolean;
  /** The command that makes these updates. */
  readonly command: string;
  /** What else fails a check. */
  readonly alsoBehind?: UpdateStopped['problems'];
  readonly onProgress?: (done: number, total: number) => void;
}

/** Makes the updates in the tree, or throws, in which case the host writes none of it. */
export async function applyUpdates(
  project: Project,
  updates: readonly Update[],
  options: ApplyOptions,
): Promise<void> {
  if (options.check) return check(project, updates, options);

  const conflicts: Conflict[] = [];
  const merged: Followed[] = [];
  for (const [index, update] of updates.entries()) {
    conflicts.push(...(await applyUpdate(project, update, options, merged)));
    options.onProgress?.(index + 1, updates.length);
  }
  if (conflicts.length > 0 && !options.conflictMarkers) throw conflictError(conflicts);
  const marked = conflicts.length > 0 ? merged.filter((each) => hasMarkers(project, each)) : [];
  if (conflicts.length > 0) noteMarkers(project, conflicts, marked);
  await checkMerged(
    project,
    merged.filter((each) => !marked.includes(each)),
  );
  for (const update of updates) if (update.changes.length) noteReferrers(project, update, updates);
}

async function applyUpdate(
  project: Project,
  update: Update,
  { upgrade = false }: ApplyOptions,
  merged: Followed[],
): Promise<Conflict[]> {
  const { logger } = project;
  const { spec, changes, savesSpec, before, after } = update;
  const code =
    upgrade || savesSpec || changes.length > 0
      ? await planCode(project, update, upgrade)
      : undefined;
  const renewed = code?.renewed ?? [];
  const said = [...changes, ...(upgrade ? upgraded(project, update, renewed) : [])];
  logger.info(said.length ? `${spec.name}: ${said.join('; ')}.` : `${spec.name} is up to date.`);
  if (!code) return [];
  if (!upgrade && renewed.length > 0) {
    const paths = renewed.map((path) => path.slice(1)).sort();
    logger.warn(
      `The change to ${spec.name} needs today's templates, so these files were upgraded too:\n  ${paths.join('\n  ')}`,
    );
  }

  const conflicts = await updateSaved(project, update, code);
  if (said.length === 0) return conflicts;
  const updateRoute = routeUpdater(project, update);
  const followed = followEdits(project, update.feature.folder, code);
  merged.push(followed);
  const forced = upgrade ? [] : renewed.map((path) => followed.moves.paths.get(path) ?? path);
  for (const conflict of await updateCode(project, update, code, followed)) {
    conflicts.push({ ...conflict, needsUpgrade: forced.includes(conflict.path) });
  }
  await joinToApp(project, after);
  await updateRoute();
  if (upgrade && after.layers.includes('presentation')) ensureNotFoundRoute(project);
  const known = notesOf(before);
  for (const note of notesOf(after)) if (!known.includes(note)) logger.warn(note);
  return conflicts;
}

function upgraded(project: Project, { feature }: Update, renewed: readonly string[]): string[] {
  if (renewed.length === 0) return [];
  const traits = changedTraits(project, feature.base);
  const cause = traits.length > 0 ? ` (the workspace has changed in ${traits.join(', ')})` : '';
  return [`newer templates for ${renewed.length} ${renewed.length > 1 ? 'files' : 'file'}${cause}`];
}

function notesOf({ model, layers, skipTests }: FeaturePlan): string[] {
  const ofPages = layers.includes('presentation') ? pageNotes(model, !skipTests) : [];
  return [...ofPages, ...lockNotes(model)];
}

async function check(
  project: Project,
  updates: readonly Update[],
  { upgrade, command, alsoBehind = [], onProgress }: ApplyOptions,
): Promise<void> {
  const behind: UpdateStopped['problems'][number][] = [];
  for (const [index, update] of updates.entries()) {
    const { feature, spec } = update;
    const reasons = [...update.changes, ...(upgrade ? await upgradable(project, update) : [])];
    const message = `${spec.name} is behind: ${reasons.join('; ')}.`;
    if (reasons.length > 0) behind.push({ path: feature.folder.slice(1), message });
    onProgress?.(index + 1, updates.length);
  }
  const problems = [...behind, ...alsoBehind];
  if (problems.length === 0) {
    for (const { spec } of updates) project.logger.info(`${spec.name} is up to date.`);
    return;
  }
  const lines = problems.map(({ message }) => message);
  throw new UpdateStopped('behind', `${lines.join('\n')}\nRun: ${command}`, problems);
}

/** What an upgrade would do to a feature, in a few words. Nothing if it is up to date. */
export async function upgradable(project: Project, update: Update): Promise<string[]> {
  const { base, record } = update.feature;
  if (!base && record.version > 1) return ['its feature.base is missing'];
  return upgraded(project, update, (await planCode(project, update, true)).renewed);
}

function conflictError(conflicts: readonly Conflict[]): UpdateStopped {
  const places = conflicts.map(({ path, line }) => `${path.slice(1)}:${line}`);
  const forced = new Set(
    conflicts.flatMap(({ path, needsUpgrade }) => (needsUpgrade ? posix.basename(path) : [])),
  );
  const cause =
    forced.size > 0
      ? `The change needs today's templates, so it also upgrades ${[...forced].join(', ')}. A conflict there may come from that. To take one step at a time, run --upgrade alone first.\n`
      : '';
  return new UpdateStopped(
    'conflict',
    `The update changes code that you have changed too:\n  ${places.join('\n  ')}\n${cause}` +
      'Nothing was written. To have both versions written there, and choose between them, add --conflict-markers.',
    places.map((path) => ({ path, message: 'You and the update have both changed this.' })),
  );
}

function hasMarkers(project: Project, { folder, to }: Followed): boolean {
  return [...readCode(project, folder, to).values()].some((text) => firstMarkerLine(text));
}

function noteMarkers(
  { tree, logger }: Project,
  conflicts: readonly Conflict[],
  unchecked: readonly Followed[],
): void {
  const places = [...new Set(conflicts.map(({ path }) => path))].map(
    (path) => `${path.slice(1)}:${firstMarkerLine(readText(tree, path)) ?? 1}`,
  );
  const folders = unchecked.map(({ folder }) => folder.slice(1)).join(', ');
  logger.warn(
    `Choose between the versions at each <<<<<<< marker in:\n  ${places.join('\n  ')}` +
      (folders &&
        `\nThen build, since code with markers cannot be compiled. Not checked: ${folders}`),
  );
}

/** Other features' code may depend on this one's id, title or route. */
function noteReferrers(
  project: Project,
  { before, after }: Update,
  updated: readonly Update[],
): void {
  if (isDeepStrictEqual(outlineOf(before.spec, before.model), outlineOf(after.spec, after.model)))
    return;
  for (const folder of featureFolders(project)) {
    if (updated.some(({ feature }) => feature.folder === folder)) continue;
    const record = readRecord(project, folder);
    const names = Object.values(record?.related ?? {}).map(({ name }) => folderOf('/', name));
    if (!record || !names.includes(folderOf('/', after.spec.name))) continue;
    const command = generateCommand(project, 'feature', { name: record.spec.name, update: true });
    project.logger.warn(
      `${record.spec.name} refers to ${after.spec.name}, so update it too: ${command}`,
    );
  }
}
