import { SchematicsException } from '@angular-devkit/schematics';
import { isDeepStrictEqual } from 'node:util';
import { isForced, type SourceFile } from '../../../code';
import { readDocument } from '../../../documents/read-document';
import { type FeatureSpec, featureSpecSchema, layers } from '../../../spec/feature-spec';
import type { Project } from '../../../workspace';
import type { FeaturePlan } from '../files/plan/plan-feature';
import { relatedOutlines } from './outline';
import { recordLimits } from './record';
import { readRecord, savedFiles, specPath } from './saved-spec';
import { type Source, toSaved } from './source';

/** The saved files of a plan that is about to be written. */
export function savedFilesOf(
  project: Project,
  { spec: planned, folder, model }: FeaturePlan,
  options: { readonly force?: boolean; readonly source?: Source },
): SourceFile[] {
  const spec = withEarlierLayers(project, planned, folder, isForced(options));
  const source = options.source && toSaved(options.source, spec);
  return savedFiles(spec, folder, { source, related: relatedOutlines(model) });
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
