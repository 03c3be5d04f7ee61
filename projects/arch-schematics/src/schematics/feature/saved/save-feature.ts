import { SchematicsException } from '@angular-devkit/schematics';
import { isDeepStrictEqual } from 'node:util';
import { fitFiles, isForced, writeFiles } from '../../../code';
import { readDocument } from '../../../documents/read-document';
import { type FeatureSpec, featureSpecSchema, layers } from '../../../spec/feature-spec';
import type { Project } from '../../../workspace';
import type { FeaturePlan } from '../files/plan/plan-feature';
import { homeOf } from '../spec/related/feature-folders';
import { readBase, writeBase } from './base-file';
import {
  basePath,
  ownerOf,
  type Texts,
  textsIn,
  textsOf,
  toBase,
  todaysOrigin,
} from './feature-base';
import { relatedOutlines } from './outline';
import { recordLimits } from './record';
import { releasedTexts } from './released-texts';
import { readRecord, savedFiles, specPath } from './saved-spec';
import { saveShared, sharedKey } from './shared-base';
import { type Source, toSaved } from './source';

/** Writes a plan's files with the saved ones beside them: all or, on a conflict, none. */
export async function writeFeature(
  project: Project,
  plan: FeaturePlan,
  options: { readonly force?: boolean; readonly source?: Source },
): Promise<void> {
  const { folder, model, files } = plan;
  const spec = withEarlierLayers(project, plan.spec, folder, isForced(options));
  const source = options.source && toSaved(options.source, spec);
  const saved = savedFiles(spec, folder, { source, related: relatedOutlines(model) });
  const kept = await keptTexts(project, plan);

  const written = (await writeFiles(project, [...files, ...saved], options)).filter(
    ({ path }) => !saved.some((file) => file.path === path),
  );
  const own = written.filter(({ path }) => ownerOf(plan, path) === 'own');
  const texts = new Map([...kept, ...textsOf(own)]);
  writeBase(project, basePath(folder), toBase(todaysOrigin(project), spec, folder, texts));
  const shared = written.filter(({ path }) => ownerOf(plan, path) === 'app');
  saveShared(
    project,
    shared.map(({ path, content }) => [sharedKey(project, path), content]),
  );
}

/** The base of the feature's files that a run for some layers leaves as they are. */
async function keptTexts(project: Project, plan: FeaturePlan): Promise<Texts> {
  const { folder, files, spec } = plan;
  const record = spec.layers && readRecord(project, folder);
  const stored = record && readBase(project, basePath(folder));
  const earlier =
    (stored && textsIn(stored, folder)) ??
    (record?.version === 1
      ? await releasedTexts(project, { home: homeOf(folder, spec.name), folder }, record.spec)
      : []);
  // Such as those of the `repository` schematic, which keeps no base.
  const found = files.filter(
    ({ path, onlyIfMissing }) =>
      onlyIfMissing && ownerOf(plan, path) === 'own' && project.tree.exists(path),
  );
  return new Map([...textsOf(await fitFiles(project, found)), ...earlier]);
}

/** A run for some layers leaves the others in place, so they stay in the spec. */
function withEarlierLayers(
  project: Project,
  spec: FeatureSpec,
  folder: string,
  force: boolean,
): FeatureSpec {
  const earlier = spec.layers && readRecord(project, folder)?.spec;
  if (!earlier) return spec;
  if (!force && hasUnappliedEdits(project, folder, earlier)) {
    throw new SchematicsException(
      `${specPath(folder).slice(1)} has changes that this would overwrite. Nothing was written. Apply them first, with --update.`,
    );
  }
  const all = layers.filter((layer) =>
    [spec, earlier].some((each) => each.layers?.includes(layer) ?? true),
  );
  return { ...spec, layers: all.length < layers.length ? all : undefined };
}

function hasUnappliedEdits({ tree }: Project, folder: string, applied: FeatureSpec): boolean {
  const path = specPath(folder);
  const bytes = tree.read(path);
  if (!bytes) return false;
  const { data } = featureSpecSchema.safeParse(
    readDocument(bytes, path.slice(1), recordLimits).value,
  );
  return !isDeepStrictEqual({ ...data, $schema: undefined }, { ...applied, $schema: undefined });
}
