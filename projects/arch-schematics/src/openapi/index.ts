import { SchematicsException } from '@angular-devkit/schematics';
import { parseName } from '../naming';
import type { FeatureSpec } from '../spec/feature-spec';
import { Api } from './api';
import { printable } from './description/node';
import { Linker, type Surroundings, type Unlinked } from './linker';
import { roles } from './operations/candidates';
import { report } from './report';
import { readResource } from './resource';
import { roleFor, type SpecRequest, toSpec } from './to-spec';
import { warningsOf } from './warnings';

export { Api };
export type { Surroundings, Unlinked };
export { specsFromOpenApi, type WholeApi } from './whole-api';

export interface OpenApiRequest extends SpecRequest {
  readonly operations?: readonly string[];
  readonly idName?: string;
  readonly numberedPages?: boolean;
}

export interface OpenApiResult {
  readonly spec: FeatureSpec;
  /** The features without pages that its pickers need, and that do not exist yet. */
  readonly lookups: readonly FeatureSpec[];
  readonly unlinked: readonly Unlinked[];
  /** What was chosen and what was left out. */
  readonly report: string;
  /** What the user has to see to. */
  readonly warnings: readonly string[];
}

/** Turns one resource of an OpenAPI description into a feature spec. It only reads. */
export function specFromOpenApi(
  from: string | Api,
  request: OpenApiRequest,
  surroundings?: Surroundings,
): OpenApiResult {
  const api = typeof from === 'string' ? new Api(from) : from;
  const { folders, name } = parseName(request.name);
  const wanted = roles.filter((role) => request.methods?.map(roleFor).includes(role) ?? true);
  const picks = request.operations ?? [];
  const resource = readResource(api.operations, {
    ...request,
    resource: name,
    folders,
    wanted,
    picks,
  });
  const linker = new Linker(new Map([[request.name, resource]]), surroundings);
  const converted = toSpec(api, resource, request, (...relation) =>
    linker.featureFor(request.name, ...relation),
  );

  const flag = request.paginate ? '--paginate' : request.numberedPages && '--numbered-pages';
  if (flag && !converted.spec.endpoints?.getList?.paging) {
    throw new SchematicsException(
      `${flag}: No paging parameters were found for the list. Use --write-spec, and name them under endpoints.getList.paging.`,
    );
  }
  return {
    spec: converted.spec,
    lookups: linker.lookups(api, resource.fixedParent ? undefined : request.api),
    unlinked: linker.unlinked,
    report: report(api.path, converted, wanted),
    warnings: [...new Set([...warningsOf(converted), ...api.slips])].map(printable),
  };
}
