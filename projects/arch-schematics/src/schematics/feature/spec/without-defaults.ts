import { isDeepStrictEqual } from 'node:util';
import { kebab } from '../../../naming';
import type { Project } from '../../../workspace';
import { schematicDefaults } from '../../../workspace/schematic-defaults';

/** The options less those of `keys` that are the workspace's defaults, which arrive as flags do. */
export function withoutDefaultsOf(
  project: Project,
  schematic: string,
  given: object,
  keys: readonly string[],
): object {
  const defaults = schematicDefaults(project.workspace, project.name, schematic);
  const isDefault = ([key, value]: [string, unknown]): boolean =>
    keys.includes(key) &&
    isDeepStrictEqual(defaults[key], value) &&
    !process.argv.some((arg) => arg.split('=')[0] === `--${kebab(key)}`);
  return Object.fromEntries(Object.entries(given).filter((entry) => !isDefault(entry)));
}
