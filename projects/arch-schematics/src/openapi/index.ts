import { SchematicsException } from '@angular-devkit/schematics';
import { formatPath, validate } from '../options';
import { parseName, pascal } from '../naming';
import type { Endpoints } from '../spec/endpoint-schema';
import { type FeatureSpec, featureSpecSchema, type Method } from '../spec/feature-spec';
import { type Role, roles } from './candidates';
import { type Choice, chooseOperations } from './choose';
import { openDescription, printable } from './description';
import { replyOf, requestOf, serverPath, settleParent, toEndpoints } from './endpoints';
import { entityFields } from './entity-fields';
import { findId, propertyFor } from './identity';
import { listOperations } from './operation';
import { Shapes } from './shapes';

export interface OpenApiRequest {
  readonly name: string;
  readonly operations?: readonly string[];
  readonly methods?: readonly Method[];
  readonly idName?: string;
  readonly api?: string;
  readonly paginate?: boolean;
}

export interface OpenApiResult {
  readonly spec: FeatureSpec;
  /** What was chosen and what was left out. */
  readonly report: string;
  /** What the user has to see to. */
  readonly warnings: readonly string[];
}

/** Turns one resource of an OpenAPI description into a feature spec. */
export function specFromOpenApi(path: string, request: OpenApiRequest): OpenApiResult {
  const root = openDescription(path);
  const { folders, name: resource } = parseName(request.name);
  const methods = request.methods ?? roles;
  const choice = chooseOperations(listOperations(root), {
    resource,
    folders,
    wanted: methods.map(roleFor),
    picks: request.operations ?? [],
  });
  const { chosen } = choice;
  const parent = settleParent(choice);

  const notes: string[] = [];
  const shapes = new Shapes();
  const views = {
    get: replyOf(chosen.get, 'get', resource)?.schema,
    getList: replyOf(chosen.getList, 'getList', resource)?.schema,
    create: requestOf(chosen.create, resource)?.schema,
    update: requestOf(chosen.update, resource)?.schema,
  };
  const reply =
    (views.get ?? views.getList) ? undefined : replyOf(chosen.create, 'create', resource)?.schema;
  const patches = chosen.update?.verb === 'PATCH';
  const fields = entityFields({
    views: { ...views, reply },
    shapes,
    owner: pascal(resource),
    patches,
    notes,
  });
  const id = findId(fields, chosen, resource, request.idName);
  for (const [role, operation] of Object.entries(chosen)) {
    const other = operation.idParameter && propertyFor(operation.idParameter, resource, fields);
    if (!other || other.name === id.name || request.idName) continue;
    choice.leftOut.set(
      operation,
      printable(`it goes by "${other.name}", and the id is "${id.name}"`),
    );
    delete chosen[role as Role];
  }

  const others = fields.filter(({ name }) => name !== id.name);
  const entityKeys = [
    id,
    ...others.filter(({ optional, writeOnly }) => !optional && !writeOnly),
  ].map(({ name }) => name);
  const endpoints = toEndpoints(chosen, resource, entityKeys);
  if (request.paginate && !endpoints.getList?.paging) {
    throw new SchematicsException(
      '--paginate: No paging parameters were found for the list. Use --write-spec, and name them under endpoints.getList.paging.',
    );
  }
  const api = request.api ?? serverPath(root, chosen) + parent;
  if (parent && request.api === undefined) {
    notes.push(
      `The base URL ${api} has a parameter. Provide the URL with it filled in, or pass that as --api.`,
    );
  }
  const spec = {
    version: 1,
    name: request.name,
    api,
    methods: methods.filter((method) => chosen[roleFor(method)]),
    idName: id.name,
    fields: [id, ...others],
    shapes: shapes.all(),
    endpoints,
  };
  return {
    // Through JSON, which drops the keys that are undefined.
    spec: validate(
      featureSpecSchema,
      JSON.parse(JSON.stringify(spec)),
      (at) => `${path}, as a feature spec (${describe(at, spec.fields)})`,
    ),
    report: report(path, choice, methods.map(roleFor), endpoints),
    warnings: [...new Set([...notes, ...headerNotes(choice)])].map(printable),
  };
}

function roleFor(method: Method): Role {
  return method === 'watch' ? 'get' : method === 'watchList' ? 'getList' : method;
}

function describe(at: readonly PropertyKey[], fields: readonly { name: string }[]): string {
  const [section, index, ...rest] = at;
  return printable(
    formatPath(
      section === 'fields' && typeof index === 'number' ? [fields[index].name, ...rest] : at,
    ),
  );
}

function report(
  path: string,
  { chosen, leftOut }: Choice,
  wanted: readonly Role[],
  endpoints: Endpoints,
): string {
  // A fixed filter decides which rows the list has, so it must not go unsaid.
  const query = (role: Role): string => {
    const pairs = Object.entries(endpoints[role]?.query ?? {}).map((pair) => pair.join('='));
    return pairs.length ? printable(`, always with ${pairs.join(' and ')}`) : '';
  };
  const used = roles
    .filter((role) => wanted.includes(role))
    .map(
      (role) =>
        `  ${role.padEnd(8)} ${chosen[role]?.title ?? 'none, so the pages do not offer it'}${query(role)}`,
    );
  const unused = [...leftOut].map(([operation, reason]) => `  ${operation.title}: ${reason}`);
  return [
    `Operations from ${path}:`,
    ...used,
    ...(unused.length ? ['Left out:', ...unused] : []),
  ].join('\n');
}

function headerNotes({ chosen }: Choice): string[] {
  return Object.values(chosen)
    .flatMap((operation) => operation.parameters('header'))
    .filter(({ required }) => required)
    .map(({ name }) => `The API requires the header "${name}". Add it in an interceptor.`);
}
