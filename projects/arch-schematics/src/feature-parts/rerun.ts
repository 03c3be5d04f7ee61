import type { Project } from '../workspace';
import { generateCommand } from '../workspace/commands';
import type { Settings } from '../workspace/workspace-file';

export const keptFiles = 'The files that exist were kept. To write them again, pass --force.';

/**
 * Writes the command that was run, with more flags. It repeats the others, so that it also works
 * after a dry run, but never `--force`, which could cost the user their edits.
 */
export function rerunOf(
  project: Project,
  schematic: string,
  given: object,
): (flags: Settings) => string {
  const kept = Object.entries(given).filter(
    ([key, value]) => key !== 'force' && value !== undefined,
  );
  return (flags) => generateCommand(project, schematic, { ...Object.fromEntries(kept), ...flags });
}
