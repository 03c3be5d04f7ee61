import { parse } from 'jsonc-parser';
import { writeFiles } from '../../../code';
import { type Project, readText } from '../../../workspace';
import { editText } from '../../../workspace/text-file';
import { writeBase } from '../saved/base-file';
import { basePath, toBase } from '../saved/feature-base';
import { relatedOutlines } from '../saved/outline';
import { printJson } from '../saved/print-json';
import { savedFiles } from '../saved/saved-spec';
import { saveShared } from '../saved/shared-base';
import { toSaved } from '../saved/source';
import type { CodePlan } from './plan-code';
import type { Update } from './plan-update';
import { specChanges } from './spec-changes';
import type { Conflict } from './update-code';
import { FileUpdater } from './update-file';

/** Writes the record and the bases, and changes feature.json only as the flags or the description did. */
export async function updateSaved(
  project: Project,
  update: Update,
  code: CodePlan,
): Promise<Conflict[]> {
  const { feature, spec, source, after, savesSpec, changes } = update;
  saveBases(project, update, code);
  if (!savesSpec && changes.length === 0 && feature.record.version > 1) return [];
  const origins = {
    source: source && toSaved(source, spec),
    related: relatedOutlines(after.model),
  };
  const [editable, record] = savedFiles(spec, feature.folder, origins);
  await writeFiles(project, [record]);
  if (!savesSpec || specChanges(feature.spec, spec).length === 0) return [];

  // Merged like code, so that the user's comments and layout stay.
  const { path } = editable;
  const text = readText(project.tree, path);
  const written: unknown = parse(text, [], { allowTrailingComma: true }) ?? {};
  const wanted = printJson({ $schema: feature.spec.$schema, ...spec });
  const merged = await new FileUpdater(project).update(path, printJson(written), wanted);
  editText(project.tree, path, [{ start: 0, end: text.length, text: merged.text }]);
  return merged.conflicts.map((line) => ({ path, line }));
}

function saveBases(project: Project, { feature, spec }: Update, code: CodePlan): void {
  const { to, shared, origin } = code;
  const own = new Map([...to].filter(([path]) => !shared.some((file) => file.path === path)));
  const base = toBase(origin, spec, feature.folder, own);
  writeBase(project, basePath(feature.folder), base, feature.base);
  saveShared(
    project,
    shared.map(({ key, path, base }) => [key, to.get(path) ?? base]),
  );
}
