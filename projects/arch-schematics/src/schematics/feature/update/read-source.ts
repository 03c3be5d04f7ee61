import { SchematicsException } from '@angular-devkit/schematics';
import { existsSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { type Api, type OpenApiResult, specFromOpenApi, type Surroundings } from '../../../openapi';
import type { Project } from '../../../workspace';
import {
  type DescriptionRequest,
  givenLocation,
  requestIn,
  savedLocation,
} from '../spec/description';
import { noteUnlinked } from '../spec/related/described-relations';
import { type Source, sourceOf } from '../saved/source';
import type { SavedFeature } from './open-feature';

export interface Reading extends OpenApiResult {
  readonly source: Source;
}

/** Where the description that a feature came from is, if it came from one. */
export function locationOf({ tree }: Project, { record, spec }: SavedFeature): string | undefined {
  const saved = record.source?.openapi;
  const location = saved && givenLocation(tree, saved);
  if (location === undefined || existsSync(location)) return location;
  throw new SchematicsException(
    `${spec.name} came from ${location}, and there is no such file. Nothing was written. ` +
      'Pass its new place as --openapi, or --openapi none to go on without a description.',
  );
}

/** Asks a description for what the feature asked of it before, and for what the flags add. */
export function readSource(
  { tree }: Project,
  feature: SavedFeature,
  api: Api,
  surroundings: Surroundings,
  flags: DescriptionRequest = {},
): Reading {
  const earlier = sourceOf(feature.record);
  // A method that the user has added to feature.json needs its operation.
  const methods = earlier?.methods && [
    ...new Set([...earlier.methods, ...(feature.spec.methods ?? [])]),
  ];
  const picks = [...(earlier?.operations ?? []), ...(flags.operations ?? [])];
  const latest = [...new Map(picks.map((pick) => [pick.split('=')[0], pick])).values()];
  const operations = latest.length > 0 ? latest : undefined;
  const request = requestIn({ ...earlier, methods, ...flags, operations });
  const result = specFromOpenApi(api, { ...request, name: feature.spec.name }, surroundings);
  const openapi = savedLocation(tree, api.path);
  return {
    ...result,
    source: { openapi, ...request, resources: earlier?.resources, described: result.spec },
  };
}

/** Passes on what the reader warns of, unless the description says what it said the last time. */
export function noteReading(
  project: Project,
  { record, spec }: SavedFeature,
  api: Api,
  reading: Reading,
): void {
  if (isDeepStrictEqual(sourceOf(record)?.described, reading.spec)) return;
  for (const warning of reading.warnings) project.logger.warn(`${spec.name}: ${warning}`);
  noteUnlinked(project, api.path, reading.unlinked);
}
