import type { FeatureSpec } from '../../../spec/feature-spec';
import { isInList, isProse, namingField, titleField } from './display';
import type { Entity, Field } from './fields';

/** A list's table. */
export interface Table {
  readonly columns: readonly Field[];
  /** The column that names each row, and links to its page. */
  readonly title: Field;
}

const maxColumns = 6;

export function resolveTable({ columns: names }: FeatureSpec, entity: Entity): Table {
  const title = titleField(entity);
  if (!names) return { columns: [title, ...usualColumns(entity, title)], title };

  const columns = names.flatMap((name) => entity.fields.filter((field) => field.name === name));
  const own = namingField(entity, columns) ?? columns.find((field) => field === entity.id);
  // Without a name, no row could lead to its page.
  return own ? { columns, title: own } : { columns: [title, ...columns], title };
}

/** Whether a field gets a column unasked, as long as there is room. */
export function isUsualColumn({ id }: Entity, field: Field): boolean {
  const isShort = !field.list && !isProse(field) && !field.shapeType;
  return field !== id && !field.isVersion && isInList(field) && isShort;
}

/** Where there is no room for all, relations come first. */
function usualColumns(entity: Entity, title: Field): Field[] {
  const short = entity.fields.filter((field) => field !== title && isUsualColumn(entity, field));
  const refs = short.filter(({ type }) => type === 'ref');
  const chosen = [...new Set([...refs, ...short])].slice(0, maxColumns - 1);
  return short.filter((field) => chosen.includes(field));
}
