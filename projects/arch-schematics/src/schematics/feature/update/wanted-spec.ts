import { SchematicsException } from '@angular-devkit/schematics';
import { formatPath, type OptionsOf, validate } from '../../../options';
import { withoutLostColumns } from '../../../spec/columns';
import { featureSettings, type FeatureSpec, featureSpecSchema } from '../../../spec/feature-spec';
import { withParents } from '../../../spec/parents';
import type { Project } from '../../../workspace';
import type definition from '../definition';
import { withFlags } from '../spec/load-spec';
import { canReferTo } from '../spec/related/find-related';
import { sourceOf } from '../saved/source';
import { withoutDefaultsOf } from '../spec/without-defaults';
import { changeFields } from './change-fields';
import { mergeSpecs } from './merge-specs';
import type { SavedFeature } from './open-feature';

type Options = OptionsOf<typeof definition>;

/** The options less the workspace's defaults, which are for new features, and arrive as flags do. */
export function withoutDefaults(project: Project, schematic: string, given: object): object {
  const keys = [...Object.keys(featureSettings), 'openapi', 'spec', 'force'];
  return withoutDefaultsOf(project, schematic, given, keys);
}

/** The user's spec with what its description has changed since it was last read. */
export function withDescription(
  project: Project,
  feature: SavedFeature,
  spec: FeatureSpec,
  described: FeatureSpec,
): FeatureSpec {
  // For a feature that had none, a description only adds.
  const base = sourceOf(feature.record)?.described ?? {};
  return merged(project, base, spec, { ...described, name: spec.name }, 'the description');
}

/** The spec of `--spec`, with what has been changed in feature.json and not yet applied. */
export function withSpecFile(
  project: Project,
  { record, spec }: SavedFeature,
  given: FeatureSpec,
): FeatureSpec {
  return merged(
    project,
    record.spec,
    spec,
    // An update may have named the columns, which the user's file then knows nothing of.
    { columns: record.spec.columns, ...given, name: spec.name, $schema: undefined },
    '--spec',
  );
}

export function withUpdateFlags(
  project: Project,
  feature: SavedFeature,
  spec: FeatureSpec,
  options: Options,
  isDescribed: boolean,
): FeatureSpec {
  const settings = Object.entries(options).filter(
    // From a description come only the methods that it has an operation for.
    ([key]) => key in featureSettings && key !== 'fields' && !(isDescribed && key === 'methods'),
  );
  const changed = changeFields(spec, feature.record.spec, options);
  const fields = withParents(options, changed.fields, (name) =>
    canReferTo(project, feature.home, name),
  );
  return withFlags({
    ...withoutLostColumns({ ...changed, ...(fields && { fields }) }),
    ...Object.fromEntries(settings),
  });
}

function merged(
  { logger }: Project,
  base: object,
  yours: FeatureSpec,
  next: FeatureSpec,
  origin: string,
): FeatureSpec {
  const spec = withoutLostColumns(
    mergeSpecs(base, yours, next, (note) => logger.warn(`${yours.name}: ${note}`)),
  );
  try {
    return validate(featureSpecSchema, spec, (path) => `  ${placeIn(spec, path)}`);
  } catch (error) {
    throw new SchematicsException(
      `${yours.name}: Your changes in feature.json do not fit ${origin}. Nothing was written.\n${(error as Error).message}`,
    );
  }
}

/** A field goes by its name, since its number in the merged list is in no file. */
function placeIn({ fields }: Partial<FeatureSpec>, path: readonly PropertyKey[]): string {
  const [section, index, ...rest] = path;
  const field = section === 'fields' && typeof index === 'number' ? fields?.[index] : undefined;
  return formatPath(field ? [section, field.name, ...rest] : path);
}
