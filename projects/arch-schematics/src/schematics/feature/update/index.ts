import { SchematicsException } from '@angular-devkit/schematics';
import { existsSync } from 'node:fs';
import { isForced } from '../../../code';
import { rerunOf } from '../../../feature-parts/rerun';
import { kebab } from '../../../naming';
import { type OptionsOf, parseOptions, validate } from '../../../options';
import { nameSchema } from '../../../spec/feature-spec';
import type { Project } from '../../../workspace';
import definition from '../definition';
import { givenLocation, requestIn, savedLocation } from '../description';
import { describe, readGivenSpec } from '../load-spec';
import { noteUnlinked, surroundingsOf } from '../related/described-relations';
import { type Source, sourceOf } from '../saved/source';
import { applyUpdates } from './apply-updates';
import { openFeature, type SavedFeature } from './open-feature';
import { planUpdate } from './plan-update';
import { withDescription, withoutDefaults, withSpecFile, withUpdateFlags } from './wanted-spec';

type Options = OptionsOf<typeof definition>;

/** `feature --update` and `feature --check`. */
export async function updateFeature(project: Project, home: string, given: object): Promise<void> {
  const flags = withoutDefaults(project, 'feature', given);
  const options = parseOptions(definition, flags);
  const rival = isForced(options)
    ? 'force'
    : (['writeSpec', 'proxy'] as const).find((key) => options[key] !== undefined);
  if (rival)
    throw new SchematicsException(`--${kebab(rival)} cannot be combined with --update or --check.`);

  const file = options.spec === undefined ? undefined : await readGivenSpec(options.spec);
  const name = validate(
    nameSchema,
    options.name?.length ? options.name : (file?.name ?? ''),
    () => 'name',
  );
  const feature = openFeature(project, home, name);
  const edited = file ? withSpecFile(project, feature, file) : feature.spec;
  const { source, isRead } = await readSource(project, feature, options);
  const described =
    source && isRead ? withDescription(project, feature, edited, source.described) : edited;
  const spec = withUpdateFlags(project, feature, described, options, isRead);

  const command = rerunOf(project, 'feature', flags)({ check: undefined, update: true });
  await applyUpdates(project, [planUpdate(project, { feature, spec, source })], {
    ...options,
    command,
  });
}

/** Reads the description that the flags name, or else the one that the feature came from. */
async function readSource(
  project: Project,
  feature: SavedFeature,
  options: Options,
): Promise<{ source?: Source; isRead: boolean }> {
  const { tree } = project;
  if (options.openapi === 'none') return { isRead: false };
  const earlier = sourceOf(feature.record);
  const saved = earlier?.openapi && givenLocation(tree, earlier.openapi);
  const location = options.openapi ?? saved;
  if (location === undefined) {
    if (options.operations) throw new SchematicsException('--operations needs --openapi.');
    return { source: earlier, isRead: false };
  }
  if (options.openapi === undefined && !existsSync(location)) {
    throw new SchematicsException(
      `${feature.spec.name} came from ${location}, and there is no such file. Nothing was written. ` +
        'Pass its new place as --openapi, or --openapi none to go on without a description.',
    );
  }
  // A method that the user has added to feature.json needs its operation.
  const methods = earlier?.methods && [
    ...new Set([...earlier.methods, ...(feature.spec.methods ?? [])]),
  ];
  const operations = [...(earlier?.operations ?? []), ...(options.operations ?? [])].filter(
    (pick, index, all) =>
      !all.slice(index + 1).some((later) => later.split('=')[0] === pick.split('=')[0]),
  );
  const request = requestIn({
    ...earlier,
    methods,
    ...options,
    operations: operations.length ? operations : undefined,
  });
  const surroundings = surroundingsOf(project, feature.home, false);
  const { spec, unlinked } = await describe(
    location,
    { ...request, name: feature.spec.name },
    surroundings,
  );
  noteUnlinked(project, location, unlinked);
  return {
    source: { openapi: savedLocation(tree, location), ...request, described: spec },
    isRead: true,
  };
}
