import type { Rule, Tree } from '@angular-devkit/schematics';
import { parseOptions } from '../../options';
import {
  addRootProvider,
  ensureNotFoundRoute,
  noteToasts,
  openProject,
  type Project,
} from '../../workspace';
import { addToShell } from '../../workspace/app/shell';
import { appsAmong, listProjects } from '../../workspace/project';
import { isInAnyTemplate } from '../../workspace/app/templates';
import { generateCommand, shellWord } from '../../workspace/commands';
import { isNx } from '../../workspace/nx';
import { registerCollection } from './collections';
import definition from './definition';
import { checkVersions } from './versions';
import { replaceWelcome } from './welcome';

export default function ngAdd(given: object): Rule {
  const options = parseOptions(definition, given);
  return (tree, context) => {
    checkVersions(tree, context);
    const inNx = isNx(tree);
    const before = changesIn(tree);
    // Nx finds a package's generators by itself.
    if (!inNx) registerCollection(tree, context);
    const apps = appsAmong(
      options.project === undefined
        ? listProjects(tree, context)
        : [openProject(tree, context, options)],
    );
    const again = inNx ? 'nx g arch-lib:init' : 'ng add arch-lib';

    if (apps.length === 1) {
      setUp(apps[0], options.replaceWelcome);
      if (changesIn(tree) === before) return;
      noteToasts(apps[0]);
      const command = generateCommand(apps[0], 'feature', { name: 'product' });
      context.logger.info(`To make a first feature, run: ${command}`);
    } else if (apps.length > 1) {
      const commands = apps.map(({ name }) => `  ${again} --project ${shellWord(name)}`);
      context.logger.warn(
        `Which app should use arch-lib? Set each up with:\n\n${commands.join('\n')}\n`,
      );
    } else {
      context.logger.info(`The schematics are ready. Set an app up with: ${again} --project <app>`);
    }
  };
}

function changesIn({ actions }: Tree): string {
  return actions.map((action) => ('content' in action ? action.content.toString() : '')).join();
}

function setUp(project: Project, mayReplaceWelcome: boolean): void {
  addRootProvider(project, { name: 'provideArch', from: 'arch-lib' });
  if (mayReplaceWelcome) replaceWelcome(project);
  if (!isInAnyTemplate(project, (html) => /<arch-status[\s/>]/.test(html))) {
    addToShell(project, { tag: 'arch-status', name: 'ArchStatus', from: 'arch-lib/ui' });
  }
  ensureNotFoundRoute(project);
}
