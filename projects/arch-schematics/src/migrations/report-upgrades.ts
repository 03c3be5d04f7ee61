import { type Rule, SchematicsException } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import { recordPath } from '../schematics/feature/saved/saved-spec';
import { featureFolders } from '../schematics/feature/spec/related/feature-folders';
import { upgradable } from '../schematics/feature/update/apply-updates';
import { openFolder, type SavedFeature } from '../schematics/feature/update/open-feature';
import { planUpgrade } from '../schematics/feature/update/upgrade-only';
import { showProgress } from '../schematics/features/progress';
import type { Project } from '../workspace';
import { generateCommand } from '../workspace/commands';
import { listProjects, ownerOf } from '../workspace/project';

/** For `ng update` and `nx migrate`. It names the features that can be upgraded, and changes no file. */
export default function reportUpgrades(): Rule {
  return async (tree, context) => {
    const projects = listProjects(tree, context);
    const reports: string[] = [];
    for (const project of projects) {
      const folders = featureFolders(project).filter(
        (folder) => ownerOf(projects, folder) === project && tree.exists(recordPath(folder)),
      );
      const lines = await upgradesIn(project, folders);
      if (lines.length === 0) continue;
      const flags = { upgrade: true, project: projects.length > 1 ? project.name : undefined };
      reports.push(
        `These features of "${project.name}" can be upgraded:\n  ${lines.join('\n  ')}\n` +
          'They work as they are, and were not changed. An upgrade keeps your edits, and --dry-run shows it first:\n' +
          `  ${generateCommand(project, 'features', flags)}`,
      );
    }
    context.logger.info(reports.join('\n\n') || 'No feature was found that needs an upgrade.');
  };
}

async function upgradesIn(project: Project, folders: readonly string[]): Promise<string[]> {
  // A damaged feature is no reason to stop the update of the packages.
  const attempt = async (folder: string, work: () => unknown): Promise<void> => {
    try {
      await work();
    } catch (error) {
      if (!(error instanceof SchematicsException)) throw error;
      project.logger.warn(`${folder.slice(1)} could not be checked. ${error.message}`);
    }
  };
  const features: SavedFeature[] = [];
  for (const folder of folders) {
    await attempt(folder, () => features.push(openFolder(project, folder, posix.basename(folder))));
  }
  const lines: string[] = [];
  for (const [index, feature] of features.entries()) {
    await attempt(feature.folder, async () => {
      const reasons = await upgradable(project, planUpgrade(project, feature, features));
      if (reasons.length > 0) lines.push(`${feature.spec.name}: ${reasons.join('; ')}`);
    });
    showProgress('Checked', index + 1, features.length);
  }
  return lines;
}
