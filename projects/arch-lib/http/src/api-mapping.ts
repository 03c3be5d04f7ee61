import type { HttpResponse } from '@angular/common/http';
import { Failure, type Page, type PageRequest } from 'arch-lib';
import { catchError, map, of, type OperatorFunction, pipe } from 'rxjs';
import { type FieldMapping, readField, writeField } from './field-mapping';
import { isObject, type Json, type BodyPath } from './body-path';
import { pageEnd, type PageReplyOptions } from './reply-page';
import { listIn, objectIn, otherShape } from './reply-shape';
import { statusOf } from './status-of';

export interface ApiMappingOptions<T> {
  /** The property without which something is not one of these records. */
  readonly id: keyof T & string;
  /** The properties that name the parents of a nested record. Replies may leave them out. */
  readonly parents?: readonly (keyof T & string)[];
  /** The fields that the API has in another form, also those that are only sent. */
  readonly fields?: Readonly<Record<string, FieldMapping>>;
}

export interface ReplyOptions<T> {
  /** The path of the data, unless it is the whole reply. */
  readonly at?: BodyPath;
  /** Holds the parents that were asked for. */
  readonly parent?: Partial<T>;
}

/** Operators that read replies, and fail on one of another shape; and the way back to a request. */
export interface ApiMapping<T> {
  /** It fails with `notFound` for a record of any other parent. */
  one(options?: ReplyOptions<T>): OperatorFunction<unknown, T>;
  /** It leaves out the rows of any other parent. */
  list(options?: ReplyOptions<T>): OperatorFunction<unknown, T[]>;
  /** For a request with `observe: 'response'`. The request's `filter` holds any parents. */
  page(
    request: PageRequest<unknown>,
    options?: PageReplyOptions,
  ): OperatorFunction<HttpResponse<unknown>, Page<T>>;
  /** For the reply to a write. An empty one gives `sent`, which for a new record may have no id. */
  saved(sent: object, options?: Pick<ReplyOptions<T>, 'at'>): OperatorFunction<unknown, T>;
  /** The values in the form that requests have them in. */
  write(values: object): Record<string, unknown>;
}

/**
 * Describes how an API has the records of one type, so that the rest of the app need not know.
 *
 * @example
 * const lamps = apiMapping<Lamp>({ id: 'id', fields: { roomId: { readFrom: ['room', 'id'] } } });
 * const all = http.get('/api/lamps').pipe(lamps.list({ at: 'results' }));
 */
export function apiMapping<T extends object>(options: ApiMappingOptions<T>): ApiMapping<T> {
  const { id, parents = [] } = options;
  const fields = Object.entries(options.fields ?? {});

  const read = (received: Json, parent: Json = {}): Json => {
    const record = { ...received };
    for (const [name, mapping] of fields) {
      const value = readField(received, name, mapping);
      if (value !== undefined || name in received) record[name] = value;
    }
    for (const name of parents) {
      if (record[name] === undefined) record[name] = parent[name];
    }
    return record;
  };
  const hasId = (record: Json): boolean => record[id] !== undefined && record[id] !== null;
  const toRecord = (received: unknown, parent?: Json): Json => {
    const record = isObject(received) && read(received, parent);
    if (record && hasId(record)) return record;
    throw otherShape(`a record with "${id}"`, received);
  };
  const rowsIn = (reply: unknown, at?: BodyPath): readonly unknown[] =>
    listIn(reply, at, (row) => isObject(row) && hasId(read(row)));
  const isUnder = (parent: Json, record: Json): boolean =>
    parents.every((name) => isSameKey(record[name], parent[name]));
  // A server that does not know a query parameter answers with the rows of every parent.
  const toList = (rows: readonly unknown[], parent: Json = {}): T[] =>
    rows.map((row) => toRecord(row, parent)).filter((row) => isUnder(parent, row)) as T[];

  return {
    one: ({ at, parent = {} } = {}) =>
      map((reply) => {
        const record = toRecord(objectIn(reply, at), parent);
        // Many servers find a record by its own id, whatever parent the address names.
        if (!isUnder(parent, record)) throw new Failure('notFound');
        return record as T;
      }),
    list: ({ at, parent } = {}) => map((reply) => toList(rowsIn(reply, at), parent)),
    page: ({ page, filter }, paging = {}) =>
      pipe(
        map((response): Page<T> => {
          const rows = rowsIn(response.body, paging.at);
          const items = toList(rows, filter as Json | undefined);
          return { items, ...pageEnd(response, page, rows.length, paging) };
        }),
        catchError((error: unknown) => {
          // This is how Django REST answers for the page after the last.
          if (statusOf(error) !== 404 || page === 1 || paging.nextCursor) throw error;
          return of({ items: [], hasMore: false });
        }),
      ),
    saved: (sent, { at } = {}) =>
      map((reply) => (reply === null ? sent : read(objectIn(reply, at), sent as Json)) as T),
    write(values) {
      const body: Json = { ...values };
      for (const [name, mapping] of fields) {
        if (name in body) body[name] = writeField(body[name], mapping);
      }
      return body;
    },
  };
}

/** A URL may spell a key otherwise than a reply does: as text, or a UUID in capitals. */
function isSameKey(held: unknown, wanted: unknown): boolean {
  const text = (key: unknown): string => String(key).toLowerCase();
  return wanted === undefined || text(held) === text(wanted);
}
