import { SchematicsException } from '@angular-devkit/schematics';
import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { isForced } from '../../code';
import { rerunOf } from '../../feature-parts/rerun';
import { kebab } from '../../naming';
import { type OptionsOf, parseOptions } from '../../options';
import type { Project } from '../../workspace';
import { givenLocation, savedLocation } from '../feature/spec/description';
import { generateFeature } from '../feature/generate-feature';
import { planFeature } from '../feature/files/plan/plan-feature';
import { featureFolders, folderOf } from '../feature/spec/related/feature-folders';
import { sourceOf } from '../feature/saved/source';
import { recordPath, specPath } from '../feature/saved/saved-spec';
import { applyUpdates } from '../feature/update/apply-updates';
import { openFeature, openFolder, type SavedFeature } from '../feature/update/open-feature';
import { planUpdate } from '../feature/update/plan-update';
import { locationOf } from '../feature/update/read-source';
import { withoutDefaults } from '../feature/update/wanted-spec';
import { type ApiChanges, readChanges } from './api-changes';
import definition from './definition';

type Options = OptionsOf<typeof definition>;

/** `features --update` and `features --check`: all or nothing, over all of them. */
export async function updateFeatures(project: Project, home: string, given: object): Promise<void> {
  const flags = withoutDefaults(project, 'features', given);
  const options = parseOptions(definition, flags);
  const settings = ['api', 'proxy', 'layers', 'parent', 'guard', 'skipTests'] as const;
  const rival = isForced(options) ? 'force' : settings.find((key) => options[key] !== undefined);
  if (rival) {
    throw new SchematicsException(
      `--${kebab(rival)} cannot be combined with --update or --check here. Change one feature at a time, or its feature.json.`,
    );
  }
  const features = chosenFeatures(project, home, options);
  if (features.length === 0) return project.logger.info('There is no feature to update.');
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
  const wanted = changes.flatMap((each) => each.wanted);
  const added = changes.flatMap((each) => each.added);
  const gone = changes.flatMap((each) => each.gone);
  const batch = [...wanted, ...added].map(({ spec }) => spec);
  const updates = wanted.map((each) =>
    planUpdate(
      project,
      each,
      batch.filter((spec) => spec !== each.spec),
    ),
  );

  const rerun = rerunOf(project, 'features', flags);
  const command = rerun({ check: undefined, update: true });
  const news = added.map(({ spec }) => ({
    path: folderOf(home, spec.name).slice(1),
    message: `${spec.name} is new in the description.`,
  }));
  await applyUpdates(project, updates, { ...options, command, alsoBehind: [...news, ...gone] });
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
