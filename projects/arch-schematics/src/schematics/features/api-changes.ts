import { SchematicsException } from '@angular-devkit/schematics';
import { Api, specsFromOpenApi, type Surroundings } from '../../openapi';
import { summary } from '../../openapi/discover';
import type { FeatureSpec } from '../../spec/feature-spec';
import type { Project } from '../../workspace';
import { generateCommand } from '../../workspace/commands';
import { savedLocation } from '../feature/spec/description';
import { withFlags } from '../feature/spec/load-spec';
import { surroundingsOf } from '../feature/spec/related/described-relations';
import { findFeature, folderOf } from '../feature/spec/related/find-related';
import { isNested } from '../feature/spec/related/related-feature';
import type { Source } from '../feature/saved/source';
import type { SavedFeature } from '../feature/update/open-feature';
import type { Wanted } from '../feature/update/plan-update';
import { noteReading, readSource } from '../feature/update/read-source';
import { withDescription } from '../feature/update/wanted-spec';
import { showReading } from './progress';

/** What a description now means for the features that came from it. */
export interface ApiChanges {
  readonly wanted: readonly Wanted[];
  /** The resources that it did not have when the whole of it was last read. */
  readonly added: readonly { readonly spec: FeatureSpec; readonly source: Source }[];
  /** The features whose resource can no longer be read. Their code is left alone. */
  readonly gone: readonly { readonly path: string; readonly message: string }[];
}

export function readChanges(
  project: Project,
  home: string,
  location: string,
  features: readonly SavedFeature[],
  mayAdd: boolean,
): ApiChanges {
  showReading(location);
  const api = new Api(location);
  const gone: ApiChanges['gone'][number][] = [];
  const workspace = surroundingsOf(project, home, false);
  // Read twice, since a relation must fit what its target is becoming, and not what it was.
  const drafts = features.flatMap((feature) => {
    try {
      return { feature, spec: readSource(project, feature, api, workspace).spec };
    } catch (error) {
      if (!(error instanceof SchematicsException)) throw error;
      gone.push({
        path: feature.folder.slice(1),
        message: goneMessage(project, feature, location, error),
      });
      return [];
    }
  });
  const existing = drafts.map(({ spec }) => spec);
  const { added, resources } = mayAdd
    ? newResources(project, home, api, features, withSpecs(workspace, existing))
    : { added: [], resources: undefined };
  const surroundings = withSpecs(workspace, [...existing, ...added.map(({ spec }) => spec)]);

  const wanted = drafts.map(({ feature }): Wanted => {
    const reading = readSource(project, feature, api, surroundings);
    noteReading(project, feature, api, reading);
    const source = {
      ...reading.source,
      resources: reading.source.resources && (resources ?? reading.source.resources),
    };
    return { feature, source, spec: withDescription(project, feature, feature.spec, reading.spec) };
  });
  return { wanted, added, gone };
}

/** Only for features that were generated as a whole API. One that the user has deleted is not new. */
function newResources(
  project: Project,
  home: string,
  api: Api,
  features: readonly SavedFeature[],
  surroundings: Surroundings,
): Pick<ApiChanges, 'added'> & Pick<Source, 'resources'> {
  const siblings = features.filter(({ record }) => record.source?.resources);
  if (siblings.length === 0) return { added: [] };
  const known = new Set(siblings.flatMap(({ record }) => record.source?.resources ?? []));
  const skip = (name: string): string | undefined =>
    known.has(name) || findFeature(project, home, name) ? 'it is known' : undefined;
  const model = siblings.find(({ spec }) => !isNested(spec)) ?? siblings[0];
  const request = { openapi: savedLocation(project.tree, api.path), api: model.record.source?.api };
  const { specs, warnings } = specsFromOpenApi(api, { api: request.api, skip }, surroundings);
  if (specs.length > 0) for (const warning of warnings) project.logger.warn(warning);

  const resources = [...known, ...specs.map(({ name }) => name)];
  const added = specs.map((described) => {
    // It goes where its siblings are, and behind their guard. A nested one follows its parent.
    const { layers, skipTests, parent, guard } = model.spec;
    const place = !(isNested(described) && described.route === undefined) && { parent, guard };
    const settings = Object.entries({ layers, skipTests, ...place }).filter(
      ([, value]) => value !== undefined,
    );
    return {
      spec: withFlags({ ...described, ...Object.fromEntries(settings) }),
      source: { ...request, resources, described },
    };
  });
  return { added, resources };
}

function withSpecs(workspace: Surroundings, specs: readonly FeatureSpec[]): Surroundings {
  const find = (name: string): FeatureSpec | undefined =>
    specs.find((spec) => folderOf('/', spec.name) === folderOf('/', name)) ?? workspace.find(name);
  return { ...workspace, find };
}

function goneMessage(
  project: Project,
  { spec: { name }, folder }: SavedFeature,
  location: string,
  error: Error,
): string {
  const detach = generateCommand(project, 'feature', { name, update: true, openapi: 'none' });
  return (
    `${name} can no longer be read from ${location}, and is left as it is. ${summary(error)}\n` +
    `If it is gone, delete ${folder.slice(1)} with its route and its providers, or keep it without the description: ${detach}`
  );
}
