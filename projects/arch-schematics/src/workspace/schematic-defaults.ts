import type { Settings, WorkspaceConfig } from './workspace-file';

/** The options that the workspace, and then the project, give one of our schematics by default. */
export function schematicDefaults(
  workspace: WorkspaceConfig,
  project: string | undefined,
  schematic: string,
): Settings {
  const own = project === undefined ? undefined : workspace.projects?.[project];
  return [workspace, own].reduce<Settings>(
    (merged, config) => ({
      ...merged,
      ...config?.schematics?.[`arch-lib:${schematic}`],
      ...(config?.schematics?.['arch-lib']?.[schematic] as Settings | undefined),
    }),
    {},
  );
}
