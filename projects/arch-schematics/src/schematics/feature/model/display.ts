import { type Entity, type Field, mayBeMissing, shapeOf } from './fields';

/** The field that best names an entity, for links and headings. */
export function titleField({ id, fields }: Entity): Field {
  const texts = fields.filter((field) => isShort(field) && field.type === 'string');
  return (
    texts.find(({ name }) =>
      /^(name|title|label|subject|(display|full|user)[-_]?name)$/i.test(name),
    ) ??
    texts.find((field) => field !== id && !mayBeMissing(field) && field.format !== 'uuid') ??
    id
  );
}

/** What the list shows beside the title. */
export function columnFields(entity: Entity): Field[] {
  const shownAlready = [entity.id, titleField(entity)];
  return entity.fields
    .filter((field) => isShort(field) && !shownAlready.includes(field))
    .slice(0, 3);
}

/** Whether a narrow column must keep the value whole, as it must a number. */
export function isUnbroken({ type }: Field): boolean {
  return type !== 'string';
}

/** The path to each value that the detail page shows, with nested objects spelled out one level. */
export function detailPaths(entity: Entity): Field[][] {
  return entity.fields.filter(isShown).flatMap((field) => {
    const nested = shapeOf(entity, field)?.fields.filter(isShown);
    return nested?.length ? nested.map((child) => [field, child]) : [[field]];
  });
}

function isShown({ writeOnly, format }: Field): boolean {
  return !writeOnly && format !== 'password';
}

function isShort(field: Field): boolean {
  return (
    isShown(field) &&
    !field.detailOnly &&
    !field.list &&
    field.type !== 'text' &&
    field.type !== 'json'
  );
}
