import { parse } from 'jsonc-parser';
import { writeFiles } from '../../../code';
import { type Project, readText } from '../../../workspace';
import { editText } from '../../../workspace/text-file';
import { relatedOutlines } from '../saved/outline';
import { printJson } from '../saved/print-json';
import { savedFiles } from '../saved/saved-spec';
import { toSaved } from '../saved/source';
import type { Update } from './plan-update';
import { specChanges } from './spec-changes';
import type { Conflict } from './update-code';
import { FileUpdater } from './update-file';

/** Writes the record anew, and changes feature.json only in what the flags or the description did. */
export async function updateSaved(project: Project, update: Update): Promise<Conflict[]> {
  const { feature, spec, source, after } = update;
  const origins = {
    source: source && toSaved(source, spec),
    related: relatedOutlines(after.model),
  };
  const [editable, record] = savedFiles(spec, feature.folder, origins);
  await writeFiles(project, [record]);
  if (specChanges(feature.spec, spec).length === 0) return [];

  // Merged like code, so that the user's comments and layout stay.
  const { path } = editable;
  const text = readText(project.tree, path);
  const written: unknown = parse(text, [], { allowTrailingComma: true }) ?? {};
  const wanted = printJson({ $schema: feature.spec.$schema, ...spec });
  const merged = await new FileUpdater(project).update(path, printJson(written), wanted);
  editText(project.tree, path, [{ start: 0, end: text.length, text: merged.text }]);
  return merged.conflicts.map((line) => ({ path, line }));
}
