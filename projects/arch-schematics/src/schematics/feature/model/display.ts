import { kindOf } from '../../../spec/field-types';
import { type Entity, type Field, mayBeMissing, shapeOf } from './fields';

const maxColumns = 6;

/** The field that best names an entity, for links and headings. */
export function titleField({ id, fields }: Entity): Field {
  const single = fields.filter((field) => isInList(field) && !field.list);
  const all = single.filter((field) => kindOf(field).isText && field.format !== 'decimal');
  const texts = all.filter((field) => !isProse(field));
  const isNaming = (field: Field): boolean =>
    field !== id && !mayBeMissing(field) && field.format !== 'uuid';
  return (
    texts.find(({ name }) =>
      /^(name|title|label|subject|(display|full|user)[-_]?name)$/i.test(name),
    ) ??
    texts.find(isNaming) ??
    all.find(isNaming) ??
    id
  );
}

/** What the list shows beside the title. Where there is no room for all, relations come first. */
export function columnFields(entity: Entity): Field[] {
  const shownAlready = [entity.id, titleField(entity)];
  const short = entity.fields.filter((field) => isShort(field) && !shownAlready.includes(field));
  const refs = short.filter(({ type }) => type === 'ref');
  const chosen = [...new Set([...refs, ...short])].slice(0, maxColumns - 1);
  return short.filter((field) => chosen.includes(field));
}

/** Whether the value is an amount, which is written in the app's locale. */
export function isAmount(field: Field): boolean {
  return kindOf(field).isAmount(field);
}

export function isProse(field: Field): boolean {
  return kindOf(field).display === 'prose';
}

/** The path to each value that the detail page shows, with nested objects spelled out one level. */
export function detailPaths(entity: Entity): Field[][] {
  return entity.fields.filter(isShown).flatMap((field) => {
    const nested = shapeOf(entity, field)?.fields.filter(isShown);
    return nested?.length ? nested.map((child) => [field, child]) : [[field]];
  });
}

/** The expression `value` as a string, which an id may not be. */
export function asText({ itemType }: Field, value: string): string {
  return itemType === 'string' ? value : `String(${value})`;
}

/** Whether the rows of a list hold a value that is worth showing. */
export function isInList(field: Field): boolean {
  return isShown(field) && !field.detailOnly && !field.fromRoute;
}

function isShown({ writeOnly, hidden, format }: Field): boolean {
  return !writeOnly && !hidden && format !== 'password';
}

function isShort(field: Field): boolean {
  return isInList(field) && !field.list && !isProse(field) && !field.shapeType;
}
