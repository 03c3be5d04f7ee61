import { type Rule, SchematicsException } from '@angular-devkit/schematics';
import { isForced } from '../../code';
import { rerunOf } from '../../feature-parts/rerun';
import { specsFromOpenApi } from '../../openapi';
import { InvalidInput, parseOptions } from '../../options';
import type { FeatureSpec } from '../../spec/feature-spec';
import { openProject, targetFolder } from '../../workspace';
import { generateCommand } from '../../workspace/commands';
import { savedLocation } from '../feature/spec/description';
import { withFlags } from '../feature/spec/load-spec';
import { noteUnlinked, surroundingsOf } from '../feature/spec/related/described-relations';
import { findFeature } from '../feature/spec/related/find-related';
import { generateDescribed, generateLookups, isLookup } from '../feature/described/lookup-features';
import { isNested } from '../feature/spec/related/related-feature';
import { changesExisting } from '../feature/update/options';
import { askingOnce } from './ask-once';
import definition from './definition';
import { showProgress, showReading } from './progress';

export default function features(given: object): Rule {
  return async (tree, context) => {
    const options = parseOptions(definition, given);
    const { openapi, api, ui, forms, layers, parent, guard, skipTests } = options;
    const project = askingOnce(openProject(tree, context, options));
    const home = targetFolder(project, options, 'features');
    if (changesExisting(options)) {
      return (await import('./update-features')).updateFeatures(project, home, given);
    }
    if (options.conflictMarkers)
      throw new SchematicsException('--conflict-markers needs --update.');
    if (openapi === undefined) {
      const message = 'Name the description, as in --openapi openapi.yaml.';
      throw new InvalidInput([{ path: ['openapi'], message }], () => '--openapi');
    }
    // A run that only adds a proxy keeps the files of the features that exist.
    const skip = (name: string): string | undefined =>
      !isForced(options) &&
      options.proxy === undefined &&
      findFeature(project, home, name) &&
      !isLookup(project, home, name)
        ? 'its feature exists'
        : undefined;

    showReading(openapi);
    const request = { names: options.name, api, skip };
    const whole = specsFromOpenApi(openapi, request, surroundingsOf(project, home, true));
    if (whole.specs.length === 0) {
      throw new SchematicsException(
        `${openapi} has no resource to generate.\n${whole.report}`.trim(),
      );
    }
    const specs = whole.specs.map((spec): FeatureSpec => {
      // A nested feature goes where its parent is.
      const followsParent = isNested(spec) && spec.route === undefined;
      const flags = Object.entries({
        ui,
        forms,
        layers,
        skipTests,
        ...(!followsParent && { parent, guard }),
      });
      return withFlags({
        ...spec,
        ...Object.fromEntries(flags.filter(([, value]) => value !== undefined)),
      });
    });

    await generateLookups(project, home, whole.lookups, openapi);
    const rerun = rerunOf(project, 'features', given);
    const resources = options.name?.length ? undefined : specs.map(({ name }) => name);
    for (const [index, spec] of specs.entries()) {
      const source = {
        openapi: savedLocation(tree, openapi),
        api,
        resources,
        described: whole.specs[index],
      };
      await generateDescribed(project, home, [spec, specs], {
        ...options,
        source,
        // One proxy serves them all, while each has its own route.
        rerun: (flags) =>
          'proxy' in flags
            ? rerun(flags)
            : generateCommand(project, 'feature', { name: spec.name, openapi, api, ...flags }),
        quiet: index > 0,
      });
      showProgress('Generated', index + 1, specs.length);
    }
    context.logger.info(whole.report);
    for (const warning of whole.warnings) context.logger.warn(warning);
    noteUnlinked(project, openapi, whole.unlinked);
  };
}
