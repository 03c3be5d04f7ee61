import type { FeatureSpec } from '../../../spec/feature-spec';
import { kindOf } from '../../../spec/field-types';
import { resolveTable, type Table } from './columns';
import { isInList } from './display';
import type { Api } from './endpoints';
import type { Entity, Field } from './fields';

/** What the list offers. One that the server pages offers only what the server can do. */
export interface List extends Table {
  /** Loaded at once and paged in the browser; or paged by the server, on scroll or by number. */
  readonly kind: 'whole' | 'scroll' | 'numbered';
  readonly searches: boolean;
  /** What a search looks in, where the browser does it. */
  readonly searchFields: readonly Field[];
  readonly sortFields: readonly Field[];
  readonly filterFields: readonly Field[];
}

/** More would push the rows off a phone's screen. Refs are exempt, as other pages link to them. */
const maxFilters = 5;

export function resolveList(spec: FeatureSpec, entity: Entity, api: Api, paged: boolean): List {
  const { columns, title } = resolveTable(spec, entity);
  const listed = entity.fields.filter(isInList);
  const searchFields = listed.filter(
    (field) =>
      !field.list && (field === title || (field !== entity.id && isSearchable(field, columns))),
  );
  const sortable = columns.filter(({ list, shapeType }) => !list && !shapeType);
  if (!paged) {
    const filterFields = limited(listed.filter(isFilterable));
    return {
      kind: 'whole',
      columns,
      title,
      searches: true,
      searchFields,
      sortFields: sortable.filter(hasAllNames),
      filterFields,
    };
  }
  const { search, sort, filters } = api.list;
  return {
    kind: spec.numberedPages && api.knowsPageSize ? 'numbered' : 'scroll',
    columns,
    title,
    searches: search !== undefined,
    searchFields,
    sortFields: sortable.filter(({ name }) => sort?.fields.has(name)),
    filterFields: limited(entity.fields.filter((f) => isFilterable(f) && filters.has(f.name))),
  };
}

function isSearchable(field: Field, columns: readonly Field[]): boolean {
  if (field.type === 'ref') return columns.includes(field) && hasAllNames(field);
  return kindOf(field).isText && !field.isVersion;
}

/** Searching or sorting by a ref needs the name for every row, not only for those on show. */
function hasAllNames({ target }: Field): boolean {
  return target?.isLoadedWhole ?? true;
}

function isFilterable(field: Field): boolean {
  return !field.fromRoute && !field.hidden && kindOf(field).isFilterable;
}

function limited(fields: readonly Field[]): Field[] {
  const choices = fields.filter(({ type }) => type !== 'ref').slice(0, maxFilters);
  return fields.filter((field) => field.type === 'ref' || choices.includes(field));
}
