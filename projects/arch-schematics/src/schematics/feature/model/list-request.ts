import type { ListSpec } from '../../../spec/endpoint-schema';
import type { Entity } from './fields';

/** How a request for a page says what is wanted. What the server cannot do is absent. */
export interface ListRequest {
  readonly search?: string;
  readonly sort?: {
    readonly param: string;
    /** The parameter's value, with `{field}` for the server's name of the field. */
    readonly ascending: string;
    readonly descending: string;
    readonly directionParam?: string;
    readonly directions: readonly [string, string];
    /** The server's name of each field that it sorts by. */
    readonly fields: ReadonlyMap<string, string>;
  };
  /** The query parameter of each field, parents included. */
  readonly filters: ReadonlyMap<string, string>;
  readonly ids?: ListSpec['ids'];
}

/** A list whose paging is not described speaks json-server, so that a first try against it works. */
export function resolveListRequest(given: ListSpec, entity: Entity): ListRequest {
  const { search, sort, filters, ids } = { ...(!given.paging && jsonServer(entity)), ...given };
  return {
    search,
    sort: sort && {
      ascending: '{field}',
      descending: sort.directionParam ? '{field}' : '-{field}',
      directions: ['asc', 'desc'],
      ...sort,
      fields: sortNames(sort.fields, entity),
    },
    filters: new Map(Object.entries(filters ?? {})),
    ids,
  };
}

function jsonServer({ id, fields }: Entity): ListSpec {
  const single = fields.filter(({ list, writeOnly, hidden }) => !list && !writeOnly && !hidden);
  return {
    search: 'q',
    sort: { param: '_sort', directionParam: '_order' },
    filters: Object.fromEntries(single.map(({ name }) => [name, name])),
    ids: { param: id.name },
  };
}

function sortNames(
  given: string[] | Record<string, string> | undefined,
  { fields }: Entity,
): Map<string, string> {
  // Sorting a ref by its id would look like no order at all beside the names.
  const names = given ?? fields.filter(({ type }) => type !== 'ref').map(({ name }) => name);
  return new Map(Array.isArray(names) ? names.map((name) => [name, name]) : Object.entries(names));
}
