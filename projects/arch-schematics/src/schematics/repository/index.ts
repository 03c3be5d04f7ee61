import { type Rule, SchematicsException } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import { writeFiles } from '../../code';
import { parseOptions } from '../../definition';
import { parseName, pascal } from '../../naming';
import {
  addRouteProvider,
  ensureHttpClient,
  openProject,
  readConventions,
  targetFolder,
} from '../../workspace';
import { withFlags } from '../feature/load-spec';
import { resolveFeature } from '../feature/model/feature';
import { planRepository, providerOf } from '../feature/plan';
import { isServerRendered } from '../feature/server-rendering';
import definition from './definition';

export default function repository(given: object): Rule {
  return async (tree, context) => {
    const {
      feature,
      force,
      project: projectName,
      path,
      ...settings
    } = parseOptions(definition, given);
    const place = { project: projectName, path };
    const project = openProject(tree, context, place);
    const conventions = readConventions(project);
    const spec = withFlags({ version: 1, ...settings });
    const model = resolveFeature(spec, conventions, isServerRendered(project));

    const { folders, name } = parseName(feature ?? spec.name);
    const folder = posix.join(targetFolder(project, place, 'features'), ...folders, name);
    const routes = `${folder}/${name}.routes.ts`;
    if (feature !== undefined && !tree.exists(routes)) {
      throw new SchematicsException(`--feature: There is no ${routes.slice(1)}.`);
    }

    const skipTests = spec.skipTests ?? conventions.skipTests;
    await writeFiles(project, planRepository(model, folder, skipTests), { force });
    if (model.usesHttp) ensureHttpClient(project);
    const provider = providerOf(model, folder);
    if (feature !== undefined)
      addRouteProvider(project, routes, { ...provider, beside: `${pascal(name)}Repository` });
    else
      context.logger.info(
        `To inject it, add ${provider.name} from ${provider.file.slice(1)} to the providers of a route or of the app.`,
      );
  };
}
