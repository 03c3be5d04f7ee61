import type { Surroundings, Unlinked } from '../../../../openapi';
import type { Project } from '../../../../workspace';
import { generateCommand } from '../../../../workspace/commands';
import type { Settings } from '../../../../workspace/workspace-file';
import { canReferTo, findFeature, folderOf } from './find-related';

/** The project's features, as the relations of a description see them. */
export function surroundingsOf(project: Project, home: string, mayAdd: boolean): Surroundings {
  return {
    find: (name) =>
      canReferTo(project, home, name) ? findFeature(project, home, name)?.spec : undefined,
    mayAdd(name) {
      const { subdirs, subfiles } = project.tree.getDir(folderOf(home, name));
      return mayAdd && subdirs.length + subfiles.length === 0 && !findFeature(project, home, name);
    },
  };
}

/** Says which relations have no picker, and what would give them one. */
export function noteUnlinked(project: Project, openapi: string, all: readonly Unlinked[]): void {
  const command = (name: string, flags: Settings): string =>
    generateCommand(project, 'feature', { name, ...flags });
  for (const { from, field, target, obstacle } of all) {
    const start = `${from}: ${JSON.stringify(field)} has no picker. It refers to ${target}`;
    project.logger.warn(
      obstacle
        ? `${start}, ${obstacle}.`
        : `${start}, which has no feature that can be referred to. Run "${command(target, { openapi })}", and then "${command(from, { openapi, update: true })}".`,
    );
  }
}
