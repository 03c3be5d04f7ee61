import { columnObstacle } from '../../../spec/columns';
import { kindOf } from '../../../spec/field-types';
import { type Entity, type Field, mayBeMissing, shapeOf } from './fields';

/** The field that best names an entity, for links and headings. */
export function titleField(entity: Entity): Field {
  return namingField(entity, entity.fields) ?? entity.id;
}

/** The text among `fields` that best names an entity, if one can. */
export function namingField({ id }: Entity, fields: readonly Field[]): Field | undefined {
  const texts = fields
    .filter((field) => isInList(field) && !field.list && !field.isVersion)
    .filter((field) => kindOf(field).isText && field.format !== 'decimal');
  const short = texts.filter((field) => !isProse(field));
  const isNaming = (field: Field): boolean =>
    field !== id && !mayBeMissing(field) && field.format !== 'uuid';
  return (
    short.find(({ name }) =>
      /^(name|title|label|subject|(display|full|user)[-_]?name)$/i.test(name),
    ) ??
    short.find(isNaming) ??
    texts.find(isNaming)
  );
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
  return columnObstacle(field) === undefined;
}

function isShown({ writeOnly, hidden, format }: Field): boolean {
  return !writeOnly && !hidden && format !== 'password';
}
