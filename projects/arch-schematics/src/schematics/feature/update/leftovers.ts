import type { SourceFile } from '../../../code';
import { type Project, readText } from '../../../workspace';
import { filesMentioning } from '../../../workspace/search';
import type { Update } from './plan-update';
import { removedFields } from './spec-changes';

/** Points at the user's own code that names a removed field. No compiler checks a `formControlName`. */
export function noteLeftovers(
  project: Project,
  update: Update,
  generated: readonly SourceFile[],
): void {
  const { folder, record } = update.feature;
  for (const name of removedFields(record.spec, update.spec)) {
    const [paths] = filesMentioning(project, folder, name, /\.(ts|html)$/);
    const places = paths.flatMap((path) => {
      const text = readText(project.tree, path);
      const planned = generated.find((file) => file.path === path)?.content ?? '';
      if (usesOf(name, text) <= usesOf(name, planned)) return [];
      const index = text
        .split('\n')
        .findIndex((line) => usesOf(name, line) > 0 && !squeezed(planned).includes(squeezed(line)));
      return index < 0 ? path.slice(1) : `${path.slice(1)}:${index + 1}`;
    });
    if (places.length === 0) continue;
    project.logger.warn(`Your own code still names the field "${name}":\n  ${places.join('\n  ')}`);
  }
}

/** As a property or a string, and not as the name of an attribute. */
function usesOf(name: string, text: string): number {
  const pieces = text.split(name);
  return pieces.slice(1).filter((after, index) => {
    const before = pieces[index];
    return (
      !/^[\w$=]/.test(after) &&
      !/[\w$]$/.test(before) &&
      (/[.'"]$/.test(before) || /^\??:/.test(after))
    );
  }).length;
}

function squeezed(text: string): string {
  return text.replace(/[\s,;'"]/g, '');
}
