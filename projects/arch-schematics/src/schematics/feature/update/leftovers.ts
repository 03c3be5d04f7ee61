import type { Texts } from '../../../code/merge/names/codebase';
import type { Project } from '../../../workspace';
import { readCode } from './follow-edits';
import type { Update } from './plan-update';
import { removedFields } from './spec-changes';

/** Points at the user's own code that names a removed or renamed field. No compiler checks a `formControlName`. */
export function noteLeftovers(project: Project, update: Update, generated: Texts): void {
  const { folder, record } = update.feature;
  for (const name of removedFields(record.spec, update.spec)) {
    const places = [...readCode(project, folder, generated)].flatMap(([path, text]) => {
      const planned = generated.get(path) ?? '';
      if (usesOf(name, text) <= usesOf(name, planned)) return [];
      const lines = text
        .split('\n')
        .flatMap((line, index) =>
          usesOf(name, line) > 0 && !squeezed(planned).includes(squeezed(line))
            ? `${path.slice(1)}:${index + 1}`
            : [],
        );
      return lines.length > 0 ? lines : path.slice(1);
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
