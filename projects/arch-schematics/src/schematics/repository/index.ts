import type { Rule } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import { conflictsOf, isForced, writeFiles } from '../../code';
import { parseOptions } from '../../options';
import { parseName, pascal } from '../../naming';
import { openPart } from '../../feature-parts/part';
import { keptFiles, rerunOf } from '../../feature-parts/rerun';
import { addRouteProvider, ensureHttpClient, seeToProxy, targetFolder } from '../../workspace';
import { writtenApiUrl } from '../feature/spec/related/written-api-url';
import { withFlags } from '../feature/spec/load-spec';
import { resolveFeature } from '../feature/model/feature';
import { planRepository, providerOf } from '../feature/files/plan';
import { findRelated } from '../feature/spec/related/find-related';
import { readTraits } from '../feature/spec/app-traits';
import definition from './definition';

export default function repository(given: object): Rule {
  return async (tree, context) => {
    const options = parseOptions(definition, given);
    const { fields, idName, idType, methods, api, paginate } = options;
    const kind = { suffix: 'repository', layer: 'domain' };
    const { project, conventions, feature, name } = openPart(tree, context, options, kind);
    const spec = withFlags({ version: 1, name, fields, idName, idType, methods, api, paginate });
    const related = findRelated(project, `${project.codeRoot}/features`, spec);
    const model = resolveFeature(spec, conventions, readTraits(project), related);
    const folder =
      feature?.folder ??
      posix.join(
        targetFolder(project, options, 'features'),
        ...parseName(options.name).folders,
        name,
      );

    const skipTests = options.skipTests ?? conventions.skipTests;
    const files = planRepository(model, folder, skipTests);
    const { proxy } = options;
    const keepsFiles =
      proxy !== undefined && !isForced(options) && conflictsOf(project, files).length > 0;
    const written = keepsFiles ? writtenApiUrl(project, model, folder) : undefined;
    seeToProxy(project, {
      api: written ?? (model.usesHttp ? model.api.baseUrl : undefined),
      proxy,
      rerun: rerunOf(project, 'repository', given),
    });
    if (keepsFiles) return context.logger.info(keptFiles);

    await writeFiles(project, files, options);
    if (model.usesHttp) ensureHttpClient(project);
    const provider = providerOf(model, folder);
    if (feature?.routes) {
      addRouteProvider(project, feature.routes, {
        ...provider,
        beside: `${pascal(feature.name)}Repository`,
      });
    } else {
      context.logger.info(
        `To inject it, add ${provider.name} from ${provider.file.slice(1)} to the providers of a route or of the app.`,
      );
    }
  };
}
