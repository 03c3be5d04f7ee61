import type { Rule } from '@angular-devkit/schematics';
import { parseOptions } from '../../definition';
import { addRootProvider, openProject, type Project, readText } from '../../workspace';
import { addToShell } from '../../workspace/app/shell';
import { appsAmong, listProjects } from '../../workspace/project';
import { isInAnyTemplate } from '../../workspace/app/templates';
import { workspacePath } from '../../workspace/workspace-file';
import { registerCollection } from './collections';
import definition from './definition';
import { replaceWelcome } from './welcome';

export default function ngAdd(given: object): Rule {
  const options = parseOptions(definition, given);
  return (tree, context) => {
    const before = readText(tree, workspacePath(tree));
    const taken = registerCollection(tree, context);
    const apps = appsAmong(
      options.project === undefined
        ? listProjects(tree, context)
        : [openProject(tree, context, options)],
    );

    if (apps.length === 1) {
      setUp(apps[0], options.replaceWelcome);
      if (readText(tree, workspacePath(tree)) !== before) {
        const feature = taken.includes('feature') ? 'arch-lib:feature' : 'feature';
        context.logger.info(`To make a first feature, run: ng generate ${feature} product`);
      }
    } else if (apps.length > 1) {
      const commands = apps.map(({ name }) => `  ng add arch-lib --project ${name}`);
      context.logger.warn(
        `Which app should use arch-lib? Set each up with:\n\n${commands.join('\n')}\n`,
      );
    } else {
      context.logger.info(
        'The schematics are registered. Set an app up with: ng add arch-lib --project <app>',
      );
    }
  };
}

function setUp(project: Project, mayReplaceWelcome: boolean): void {
  addRootProvider(project, { name: 'provideArch', from: 'arch-lib' });
  if (mayReplaceWelcome) replaceWelcome(project);
  if (!isInAnyTemplate(project, (html) => /<arch-status[\s/>]/.test(html))) {
    addToShell(project, { tag: 'arch-status', name: 'ArchStatus', from: 'arch-lib/ui' });
  }
}
