import { isDeepStrictEqual } from 'node:util';
import { firstMarkerLine } from '../../../code/merge/merge-lines';
import { UpdateStopped } from '../../../code/update-stopped';
import { type Project, readText } from '../../../workspace';
import { generateCommand } from '../../../workspace/commands';
import { joinToApp } from '../join/join-to-app';
import { pageNotes } from '../files/plan/notes';
import type { FeaturePlan } from '../files/plan/plan-feature';
import { featureFolders, folderOf } from '../spec/related/feature-folders';
import { outlineOf } from '../saved/outline';
import { readRecord } from '../saved/saved-spec';
import type { Update } from './plan-update';
import { type Conflict, updateCode } from './update-code';
import { routeUpdater } from './update-route';
import { updateSaved } from './update-saved';

export interface ApplyOptions {
  readonly check?: boolean;
  readonly conflictMarkers?: boolean;
  /** The command that makes these updates. */
  readonly command: string;
  /** What else fails a check. */
  readonly alsoBehind?: UpdateStopped['problems'];
}

/** Makes the updates in the tree, or throws, in which case the host writes none of it. */
export async function applyUpdates(
  project: Project,
  updates: readonly Update[],
  options: ApplyOptions,
): Promise<void> {
  const behind = updates.filter(({ changes }) => changes.length > 0);
  if (options.check) assertCurrent(behind, options);

  const conflicts: Conflict[] = [];
  for (const update of updates) {
    const { spec, changes, savesSpec, before, after } = update;
    project.logger.info(
      changes.length ? `${spec.name}: ${changes.join('; ')}.` : `${spec.name} is up to date.`,
    );
    if (savesSpec && !options.check) conflicts.push(...(await updateSaved(project, update)));
    if (changes.length === 0) continue;

    const updateRoute = routeUpdater(project, update);
    conflicts.push(...(await updateCode(project, update)));
    await joinToApp(project, after);
    await updateRoute();
    const known = notesOf(before);
    for (const note of notesOf(after)) if (!known.includes(note)) project.logger.warn(note);
  }
  if (conflicts.length > 0 && !options.conflictMarkers) throw conflictError(conflicts);
  if (conflicts.length > 0) noteMarkers(project, conflicts);
  for (const update of behind) noteReferrers(project, update, updates);
}

function notesOf({ model, layers, skipTests }: FeaturePlan): string[] {
  return layers.includes('presentation') ? [...pageNotes(model, !skipTests)] : [];
}

function assertCurrent(
  behind: readonly Update[],
  { command, alsoBehind = [] }: ApplyOptions,
): void {
  const problems = [
    ...behind.map(({ feature, spec, changes }) => ({
      path: feature.folder.slice(1),
      message: `${spec.name} is behind: ${changes.join('; ')}.`,
    })),
    ...alsoBehind,
  ];
  if (problems.length === 0) return;
  const lines = problems.map(({ message }) => message);
  throw new UpdateStopped('behind', `${lines.join('\n')}\nRun: ${command}`, problems);
}

function conflictError(conflicts: readonly Conflict[]): UpdateStopped {
  const places = conflicts.map(({ path, line }) => `${path.slice(1)}:${line}`);
  return new UpdateStopped(
    'conflict',
    `The update changes code that you have changed too:\n  ${places.join('\n  ')}\n` +
      'Nothing was written. To have both versions written there, and choose between them, add --conflict-markers.',
    places.map((path) => ({ path, message: 'You and the update have both changed this.' })),
  );
}

function noteMarkers({ tree, logger }: Project, conflicts: readonly Conflict[]): void {
  const places = [...new Set(conflicts.map(({ path }) => path))].map(
    (path) => `${path.slice(1)}:${firstMarkerLine(readText(tree, path)) ?? 1}`,
  );
  logger.warn(`Choose between the versions at each <<<<<<< marker in:\n  ${places.join('\n  ')}`);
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
