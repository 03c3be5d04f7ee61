import { type Rule, SchematicsException } from '@angular-devkit/schematics';
import { relative, resolve } from 'node:path';
import { workspaceRoot, writeFiles } from '../../code';
import { rerunOf } from '../../feature-parts/rerun';
import { kebab } from '../../naming';
import { type OptionsOf, parseOptions } from '../../options';
import type { FeatureSpec } from '../../spec/feature-spec';
import { openProject, type Project, targetFolder } from '../../workspace';
import { generateCommand } from '../../workspace/commands';
import { kitKeys } from './spec/choices';
import definition from './definition';
import { generateFeature } from './generate-feature';
import { loadSpec } from './spec/load-spec';
import { planFeature } from './files/plan/plan-feature';
import { generateDescribed, generateLookups } from './described/lookup-features';
import { withoutDefaultsOf } from './spec/without-defaults';
import { changesExisting } from './update/options';

type Options = OptionsOf<typeof definition>;

export default function feature(given: object): Rule {
  return async (tree, context) => {
    const options = parseOptions(definition, given);
    const project = openProject(tree, context, options);
    const home = targetFolder(project, options, 'features');
    if (changesExisting(options)) {
      return (await import('./update')).updateFeature(project, home, given);
    }
    const stray = (['addFields', 'removeFields', 'renameField', 'conflictMarkers'] as const).find(
      (key) => options[key],
    );
    if (stray) throw new SchematicsException(`--${kebab(stray)} needs --update.`);

    // A default kit gives way to that of a spec, or of the feature that is generated again.
    const asked = withoutDefaultsOf(project, 'feature', options, kitKeys) as Options;
    const { spec, source, lookups = [] } = await loadSpec(asked, project, home);
    if (options.writeSpec !== undefined)
      return writeSpec(project, spec, options.writeSpec, options);
    const rerun = rerunOf(project, 'feature', given);
    if (options.openapi === undefined) {
      await generateFeature(project, planFeature(project, home, spec), { ...options, rerun });
      return;
    }
    await generateLookups(project, home, lookups, options.openapi);
    await generateDescribed(project, home, [spec, []], { ...options, source, rerun });
  };
}

async function writeSpec(
  project: Project,
  spec: FeatureSpec,
  file: string,
  options: Options,
): Promise<void> {
  if (!/\.(json|ya?ml)$/.test(file)) {
    throw new SchematicsException(`--write-spec: "${file}" must end in .json or .yaml.`);
  }
  const path = relative(workspaceRoot(project.tree) ?? '.', resolve(file)).replaceAll('\\', '/');
  if (/^(\.\.\/|[a-z]:)/i.test(path)) {
    throw new SchematicsException(`--write-spec: "${file}" is outside the workspace.`);
  }
  const { printSpec } = await import('../../spec/write-spec');
  await writeFiles(project, [{ path: `/${path}`, content: printSpec(spec, path) }], options);
  const command = generateCommand(project, 'feature', { spec: file, proxy: options.proxy });
  project.logger.info(`Adjust ${file}, then run: ${command}`);
}
