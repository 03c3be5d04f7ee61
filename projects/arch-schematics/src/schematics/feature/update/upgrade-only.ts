import { SchematicsException } from '@angular-devkit/schematics';
import { kebab } from '../../../naming';
import type { Project } from '../../../workspace';
import { specPath } from '../saved/saved-spec';
import { sourceOf } from '../saved/source';
import { folderOf } from '../spec/related/feature-folders';
import type { SavedFeature } from './open-feature';
import { planUpdate, type Update } from './plan-update';
import { specChanges } from './spec-changes';

const upgradeOptions = ['name', 'upgrade', 'check', 'conflictMarkers', 'project', 'path'];

/** An upgrade by itself changes no spec, so it refuses the flags that would. */
export function assertOnlyUpgrades(options: object): void {
  const [stray] =
    Object.entries(options).find(
      ([key, value]) =>
        !upgradeOptions.includes(key) &&
        value !== undefined &&
        (value !== false || !['update', 'force'].includes(key)),
    ) ?? [];
  if (stray) throw new SchematicsException(`--${kebab(stray)} needs --update beside --upgrade.`);
}

/**
 * Plans a feature from the spec that was last applied. `all` are those of the run: a ref to one of
 * them need not be checked against the app's routes, which takes as long as those are many.
 */
export function planUpgrade(
  project: Project,
  feature: SavedFeature,
  all: readonly SavedFeature[] = [],
): Update {
  const { record, folder } = feature;
  if (specChanges(record.spec, feature.spec).length > 0) {
    project.logger.info(
      `${specPath(folder).slice(1)} has changes that only --update applies. They were left for that.`,
    );
  }
  const applied = { ...feature, spec: record.spec };
  const batch = all
    .filter((each) => each !== feature && each.folder === folderOf(feature.home, each.spec.name))
    .map((each) => each.record.spec)
    // One without a data layer gets its repository from those that refer to it.
    .filter(({ layers }) => layers?.join() !== 'domain');
  const wanted = { feature: applied, spec: record.spec, source: sourceOf(record) };
  return planUpdate(project, wanted, batch);
}
