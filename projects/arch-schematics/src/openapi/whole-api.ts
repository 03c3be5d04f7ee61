import { SchematicsException } from '@angular-devkit/schematics';
import { parseName } from '../naming';
import type { FeatureSpec } from '../spec/feature-spec';
import { Api } from './api';
import { printable } from './description/node';
import { discover, type LeftOut, summary } from './discover';
import { Linker, type Surroundings, type Unlinked } from './linker';
import { roles } from './operations/candidates';
import { withoutInput } from './report';
import { readResource, type Resource } from './resource';
import { overview } from './overview';
import { type Converted, toSpec } from './to-spec';
import { warningsOf } from './warnings';

export interface WholeApiRequest {
  /** The resources to take, all of which must be usable. Without any, those that are. */
  readonly names?: readonly string[];
  readonly api?: string;
  /** Why a resource that was not asked for by name is to be left out, if so. */
  readonly skip?: (name: string) => string | undefined;
}

export interface WholeApi {
  /** A parent comes before its children. */
  readonly specs: readonly FeatureSpec[];
  /** The features without pages that their pickers need, and that do not exist yet. */
  readonly lookups: readonly FeatureSpec[];
  readonly unlinked: readonly Unlinked[];
  /** A table of what there is a spec for, and of what was left out and why. */
  readonly report: string;
  readonly warnings: readonly string[];
}

/** Turns the resources of a description into feature specs that refer to each other. It only reads. */
export function specsFromOpenApi(
  from: string | Api,
  request: WholeApiRequest,
  surroundings?: Surroundings,
): WholeApi {
  const api = typeof from === 'string' ? new Api(from) : from;
  const isNamed = Boolean(request.names?.length);
  const { batch, leftOut } = isNamed ? named(api, request) : found(api, request);

  const convertAll = (): [Converted[], Linker] => {
    const linker = new Linker(batch, surroundings);
    const size = batch.size;
    const converted = [...batch].flatMap(([name, resource]) => {
      try {
        return toSpec(api, resource, { name, api: request.api }, (...relation) =>
          linker.featureFor(name, ...relation),
        );
      } catch (error) {
        if (isNamed || !(error instanceof SchematicsException)) throw error;
        leftOut.push({ name, reason: summary(error) });
        batch.delete(name);
        return [];
      }
    });
    // The others may refer to one that has just failed.
    return batch.size < size ? convertAll() : [converted, linker];
  };
  const [converted, linker] = convertAll();
  const depth = ({ spec }: Converted): number =>
    spec.fields?.filter(({ fromRoute }) => fromRoute).length ?? 0;
  converted.sort((a, b) => depth(a) - depth(b));

  const notes = converted.flatMap((each) =>
    [
      ...warningsOf(each),
      ...withoutInput(each, false).map((line) => `No input for ${line.trim()}.`),
    ].map((note) => `${each.spec.name}: ${note}`),
  );
  return {
    specs: converted.map(({ spec }) => spec),
    lookups: linker.lookups(api, request.api),
    unlinked: linker.unlinked,
    report: overview(api.path, converted, leftOut),
    warnings: [...new Set([...notes, ...api.slips])].map(printable),
  };
}

interface Batch {
  readonly batch: Map<string, Resource>;
  readonly leftOut: LeftOut[];
}

function named(api: Api, { names = [] }: WholeApiRequest): Batch {
  const entries = names.map((given): [string, Resource] => {
    const { folders, name } = parseName(given);
    try {
      return [
        [...folders, name].join('/'),
        readResource(api.operations, { resource: name, folders, wanted: roles, picks: [] }),
      ];
    } catch (error) {
      if (!(error instanceof SchematicsException)) throw error;
      throw new SchematicsException(
        `${given}: ${error.message}\nNothing was written. The flags are those of "feature", which generates one resource.`,
      );
    }
  });
  return { batch: new Map(entries), leftOut: [] };
}

function found(api: Api, { skip }: WholeApiRequest): Batch {
  const { resources, leftOut } = discover(api);
  const batch = new Map<string, Resource>();
  for (const resource of resources) {
    const reason = skip?.(resource.name);
    if (reason) leftOut.push({ name: resource.name, reason });
    else batch.set(resource.name, resource);
  }
  return { batch, leftOut };
}
