import { SchematicsException } from '@angular-devkit/schematics';
import { isForced } from '../../../code';
import { rerunOf } from '../../../feature-parts/rerun';
import { kebab } from '../../../naming';
import { type OptionsOf, parseOptions, validate } from '../../../options';
import { nameSchema } from '../../../spec/feature-spec';
import type { Project } from '../../../workspace';
import definition from '../definition';
import { readGivenSpec } from '../spec/load-spec';
import { surroundingsOf } from '../spec/related/described-relations';
import { type Source, sourceOf } from '../saved/source';
import { applyUpdates } from './apply-updates';
import { openFeature, type SavedFeature } from './open-feature';
import { onlyUpgrades } from './options';
import { planUpdate } from './plan-update';
import { parseRenames, withRenames } from './rename-fields';
import { assertOnlyUpgrades, planUpgrade } from './upgrade-only';
import { withDescription, withoutDefaults, withSpecFile, withUpdateFlags } from './wanted-spec';

type Options = OptionsOf<typeof definition>;

/** `feature` with `--update`, `--upgrade` or `--check`. */
export async function updateFeature(project: Project, home: string, given: object): Promise<void> {
  const flags = withoutDefaults(project, 'feature', given);
  const options = parseOptions(definition, flags);
  const rival = isForced(options)
    ? 'force'
    : (['writeSpec', 'proxy'] as const).find((key) => options[key] !== undefined);
  if (rival)
    throw new SchematicsException(
      `--${kebab(rival)} cannot be combined with --update, --upgrade or --check.`,
    );
  if (onlyUpgrades(options)) assertOnlyUpgrades(options);

  const file = options.spec === undefined ? undefined : await readGivenSpec(options.spec);
  const name = validate(
    nameSchema,
    options.name?.length ? options.name : (file?.name ?? ''),
    () => 'name',
  );
  const feature = openFeature(project, home, name);
  const rerun = rerunOf(project, 'feature', flags);
  if (onlyUpgrades(options)) {
    const command = rerun({ check: undefined });
    return applyUpdates(project, [planUpgrade(project, feature)], { ...options, command });
  }
  // First, so that the field has its settings when a spec file or a description brings the new name.
  const renames = parseRenames(options, feature.spec, feature.record.spec);
  const renamed = { ...feature, spec: withRenames(feature.spec, renames) };
  const edited = file ? withSpecFile(project, renamed, file) : renamed.spec;
  const { source, isRead } = await currentSource(project, feature, options);
  const described =
    source && isRead ? withDescription(project, feature, edited, source.described) : edited;
  const spec = withUpdateFlags(project, feature, described, options, isRead);

  const command = rerun({ check: undefined, update: true });
  await applyUpdates(project, [planUpdate(project, { feature, spec, source, renames })], {
    ...options,
    command,
  });
}

/** Reads the description that the flags name, or else the one that the feature came from. */
async function currentSource(
  project: Project,
  feature: SavedFeature,
  options: Options,
): Promise<{ source?: Source; isRead: boolean }> {
  if (options.openapi === 'none') return { isRead: false };
  if (options.openapi === undefined && feature.record.source?.openapi === undefined) {
    if (options.operations) throw new SchematicsException('--operations needs --openapi.');
    return { source: sourceOf(feature.record), isRead: false };
  }
  const [{ Api }, { locationOf, noteReading, readSource }] = await Promise.all([
    import('../../../openapi'),
    import('./read-source'),
  ]);
  const api = new Api(options.openapi ?? locationOf(project, feature) ?? '');
  const reading = readSource(
    project,
    feature,
    api,
    surroundingsOf(project, feature.home, false),
    options,
  );
  noteReading(project, feature, api, reading);
  return { source: reading.source, isRead: true };
}
