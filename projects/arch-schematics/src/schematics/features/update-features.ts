import { SchematicsException } from '@angular-devkit/schematics';
import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { isForced } from '../../code';
import { rerunOf } from '../../feature-parts/rerun';
import { kebab } from '../../naming';
import { type OptionsOf, parseOptions } from '../../options';
import type { FeatureSpec } from '../../spec/feature-spec';
import type { Project } from '../../workspace';
import { givenLocation, savedLocation } from '../feature/spec/description';
import { generateFeature } from '../feature/generate-feature';
import { planFeature } from '../feature/files/plan/plan-feature';
import { featureFolders, folderOf } from '../feature/spec/related/feature-folders';
import { withFlags } from '../feature/spec/load-spec';
import { isNested } from '../feature/spec/related/related-feature';
import { sourceOf } from '../feature/saved/source';
import { recordPath, specPath } from '../feature/saved/saved-spec';
import { applyUpdates } from '../feature/update/apply-updates';
import { openFeature, openFolder, type SavedFeature } from '../feature/update/open-feature';
import { onlyUpgrades } from '../feature/update/options';
import { planUpdate } from '../feature/update/plan-update';
import { locationOf } from '../feature/update/read-source';
import { assertOnlyUpgrades, planUpgrade } from '../feature/update/upgrade-only';
import { withoutDefaults } from '../feature/update/wanted-spec';
import { type ApiChanges, readChanges } from './api-changes';
import definition from './definition';
import { showProgress } from './progress';

type Options = OptionsOf<typeof definition>;

/** `features` with `--update`, `--upgrade` or `--check`: all or nothing, over all of them. */
export async function updateFeatures(project: Project, home: string, given: object): Promise<void> {
  const flags = withoutDefaults(project, 'features', given);
  const options = parseOptions(definition, flags);
  const settings = ['api', 'proxy', 'layers'] as const;
  const rival = isForced(options) ? 'force' : settings.find((key) => options[key] !== undefined);
  if (rival) {
    throw new SchematicsException(
      `--${kebab(rival)} cannot be combined with --update, --upgrade or --check here. Change one feature at a time, or its feature.json.`,
    );
  }
  if (onlyUpgrades(options)) assertOnlyUpgrades(options);
  const features = chosenFeatures(project, home, options);
  if (features.length === 0) return project.logger.info('There is no feature to update.');
  const rerun = rerunOf(project, 'features', flags);
  const verb = options.check ? 'Checked' : options.upgrade ? 'Upgraded' : 'Updated';
  const onProgress = (done: number, total: number): void => showProgress(verb, done, total);
  if (onlyUpgrades(options)) {
    const upgrades = features.map((feature) => planUpgrade(project, feature, features));
    const command = rerun({ check: undefined });
    return applyUpdates(project, upgrades, { ...options, command, onProgress });
  }

  const locations = new Map(
    features.map((each) => [each, options.openapi ?? locationOf(project, each)]),
  );
  const changes = [...new Set(locations.values())].map((location): ApiChanges => {
    const own = features.filter((each) => locations.get(each) === location);
    if (location !== undefined && location !== 'none')
      return readChanges(project, home, location, own, !options.name?.length);
    const wanted = own.map((feature) => ({
      feature,
      spec: feature.spec,
      source: location ? undefined : sourceOf(feature.record),
    }));
    return { wanted, added: [], gone: [] };
  });
  const wanted = changes.flatMap((each) => each.wanted).map((each) => withSettings(each, options));
  const added = changes.flatMap((each) => each.added).map((each) => withSettings(each, options));
  const gone = changes.flatMap((each) => each.gone);
  const batch = [...wanted, ...added].map(({ spec }) => spec);
  const updates = wanted.map((each) =>
    planUpdate(
      project,
      each,
      batch.filter((spec) => spec !== each.spec),
    ),
  );

  const command = rerun({ check: undefined, update: true });
  const news = added.map(({ spec }) => ({
    path: folderOf(home, spec.name).slice(1),
    message: `${spec.name} is new in the description.`,
  }));
  await applyUpdates(project, updates, {
    ...options,
    command,
    onProgress,
    alsoBehind: [...news, ...gone],
  });
  for (const { spec, source } of added) {
    await generateFeature(project, planFeature(project, home, spec, batch), {
      source,
      rerun,
      quiet: true,
    });
    project.logger.info(`${spec.name} is new in the description, and was generated.`);
  }
  for (const { message } of gone) project.logger.warn(message);
}

/** The flags that hold for every feature. A nested one stays where its parent is, behind its guard. */
function withSettings<Each extends { readonly spec: FeatureSpec }>(
  each: Each,
  { ui, forms, skipTests, parent, guard }: Options,
): Each {
  const { spec } = each;
  const hasPages = spec.layers?.includes('presentation') ?? true;
  const hasOwnRoute = hasPages && !(isNested(spec) && spec.route === undefined);
  const given = Object.entries({
    skipTests,
    ...(hasPages && { ui, forms }),
    ...(hasOwnRoute && { parent, guard }),
  }).filter(([, value]) => value !== undefined);
  return given.length > 0
    ? { ...each, spec: withFlags({ ...spec, ...Object.fromEntries(given) }) }
    : each;
}

/** Those that are named, or those of the description that is, or else all. */
function chosenFeatures(
  project: Project,
  home: string,
  { name, openapi }: Options,
): SavedFeature[] {
  if (name?.length) return name.map((each) => openFeature(project, home, each));
  const { tree, logger } = project;
  const all = featureFolders(project).flatMap((folder) => {
    if ([specPath, recordPath].some((pathIn) => tree.exists(pathIn(folder)))) {
      return openFolder(project, folder, posix.basename(folder));
    }
    logger.info(`${folder.slice(1)} has no saved spec, so it is left as it is.`);
    return [];
  });
  if (openapi === undefined || openapi === 'none') return all;

  const described = all.filter(({ record }) => record.source);
  const own = described.filter(
    ({ record }) => record.source?.openapi === savedLocation(tree, openapi),
  );
  // The file may have been moved, or be piped in.
  const orphans = described.filter(
    ({ record: { source } }) =>
      !source?.openapi || !existsSync(givenLocation(tree, source.openapi)),
  );
  if (own.length + orphans.length > 0) return own.length > 0 ? own : orphans;
  throw new SchematicsException(
    `No feature came from ${openapi}. Name those that are to follow it, or leave out --update to generate them.`,
  );
}
