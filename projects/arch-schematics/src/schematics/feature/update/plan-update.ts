import { SchematicsException } from '@angular-devkit/schematics';
import { isDeepStrictEqual } from 'node:util';
import type { FeatureSpec } from '../../../spec/feature-spec';
import type { Project } from '../../../workspace';
import { resolveFeature } from '../model/feature';
import { type FeaturePlan, planFeature } from '../files/plan/plan-feature';
import { findFeature, folderOf } from '../spec/related/find-related';
import { outlineOf } from '../saved/outline';
import { type Source, toSaved } from '../saved/source';
import { withFormerPatch } from './described-patch';
import { noteColumns, withKeptColumns } from './keep-columns';
import type { SavedFeature } from './open-feature';
import { type Renames, withRenames } from './rename-fields';
import { specChanges } from './spec-changes';

/** What a feature is to become. */
export interface Wanted {
  readonly feature: SavedFeature;
  readonly spec: FeatureSpec;
  readonly source: Source | undefined;
  readonly renames?: Renames;
}

export interface Update extends Wanted {
  /** The feature as it was generated, by today's templates. */
  readonly before: FeaturePlan;
  readonly after: FeaturePlan;
  /** The specs of other features that `before` rests on, in place of their saved ones. */
  readonly others: readonly FeatureSpec[];
  /** What differs, in a few words each. None if the feature is up to date. */
  readonly changes: readonly string[];
  /** Whether the saved files must be written, which they may need when the code does not. */
  readonly savesSpec: boolean;
}

/** Plans both sides of an update, and changes nothing. `batch` holds the new specs of other features. */
export function planUpdate(
  project: Project,
  wanted: Wanted,
  batch: readonly FeatureSpec[] = [],
): Update {
  const { feature, source, renames = new Map<string, string>() } = wanted;
  const { record, home, folder } = feature;
  const plan = (of: FeatureSpec, others: readonly FeatureSpec[]): FeaturePlan =>
    planSaved(project, feature, of, others);

  const after = plan(wanted.spec, batch);
  const { spec } = after;
  const outdated = Object.entries(record.related ?? {}).filter(([name, outline]) => {
    const now = findFeature(project, home, name, batch)?.spec;
    const { conventions } = after.model;
    return (
      !now ||
      !isDeepStrictEqual(outline, outlineOf(now, resolveFeature(now, conventions, after.model)))
    );
  });
  const earlier = outdated.map(([, outline]) => outline);
  const others = [
    ...earlier,
    ...batch.filter(
      ({ name }) => !earlier.some((each) => folderOf('/', each.name) === folderOf('/', name)),
    ),
  ];
  const isSame = earlier.length === 0 && isDeepStrictEqual(record.spec, wanted.spec);
  const before = isSame ? after : plan(record.spec, others);

  const dropped = before.layers.filter((layer) => !after.layers.includes(layer));
  if (dropped.length > 0) {
    throw new SchematicsException(
      `An update cannot take away a layer, and "layers" leaves out ${dropped.join(' and ')}. Nothing was written.`,
    );
  }
  const kept = withKeptColumns(before, after, renames);
  if (kept) return planUpdate(project, { ...wanted, spec: kept }, batch);
  noteColumns(project, before, after);

  const ownFiles = ({ files }: FeaturePlan): unknown =>
    files.filter(({ path }) => path.startsWith(`${folder}/`));
  const changes = specChanges(withRenames(before.spec, renames), spec);
  if (renames.size > 0)
    changes.unshift(`renamed ${[...renames].map((names) => names.join(' to ')).join(', ')}`);
  if (
    outdated.length > 0 &&
    changes.length === 0 &&
    !isDeepStrictEqual(ownFiles(before), ownFiles(after))
  ) {
    changes.push(`changed ${outdated.map(([name]) => `ref(${name})`).join(', ')}`);
  }
  const savesSpec =
    changes.length > 0 ||
    specChanges(feature.spec, spec).length > 0 ||
    !isDeepStrictEqual(asStored(record.source), asStored(source && toSaved(source, spec)));
  return { ...wanted, spec, before, after, others, changes, savesSpec };
}

/** The feature as today's templates would have generated it from an earlier spec. */
export function planEarlier(
  project: Project,
  { feature, others }: Update,
  spec: FeatureSpec,
): FeaturePlan {
  return planSaved(project, feature, spec, others);
}

function planSaved(
  project: Project,
  { home, folder, record }: SavedFeature,
  spec: FeatureSpec,
  others: readonly FeatureSpec[],
): FeaturePlan {
  const planned = record.source ? withFormerPatch(spec) : spec;
  const plan = movedTo(folder, planFeature(project, home, planned, others));
  return planned === spec ? plan : { ...plan, spec: { ...plan.spec, endpoints: spec.endpoints } };
}

/** Without the keys that are undefined. */
function asStored(value: object | undefined): unknown {
  return JSON.parse(JSON.stringify(value ?? null));
}

/** The plan for a feature whose folder the user has renamed. */
function movedTo(folder: string, plan: FeaturePlan): FeaturePlan {
  if (plan.folder === folder) return plan;
  const files = plan.files.map((file) =>
    file.path.startsWith(`${plan.folder}/`)
      ? { ...file, path: folder + file.path.slice(plan.folder.length) }
      : file,
  );
  return { ...plan, folder, files };
}
