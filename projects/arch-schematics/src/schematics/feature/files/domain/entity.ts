import { code, type Fragment, key, literal, paragraphs, quote } from '../../../../code';
import { kindOf } from '../../../../spec/field-types';
import { etagProperty } from '../../../../spec/lock';
import type { Feature } from '../../model/feature';
import { type Field, type Mode, typeOf } from '../../model/fields';
import { hasETags } from '../../model/lock';

export function entity(feature: Feature): string {
  const { names, fields, has, requestTypes } = feature;
  const shapes = [...feature.shapes.values()];
  const everyField = [...fields, ...shapes.flatMap((shape) => shape.fields)];
  const ownUpdateType = !has.create || requestTypes.onUpdate !== requestTypes.onCreate;
  return paragraphs(
    everyField.map(enumeration),
    objectType(names.Entity, [
      ...fields.filter(({ writeOnly }) => !writeOnly).map((f) => property(feature, f)),
      ...(hasETags(feature) ? [etag(feature)] : []),
    ]),
    shapes.map((shape) =>
      objectType(
        shape.typeName,
        shape.fields.map((f) => property(feature, f)),
      ),
    ),
    has.create && requestType(feature, 'onCreate'),
    has.update && ownUpdateType && requestType(feature, 'onUpdate'),
    feature.parents.length > 0 && parentTypes(feature),
    feature.paged && queryType(feature),
  );
}

function etag({ names, exactOptionals }: Feature): string {
  return code`
    /** The ETag that the ${names.label} was read with. The rows of a list have none. */
    readonly ${etagProperty}?: string${exactOptionals && ' | undefined'};
  `;
}

function parentTypes({ names: { Stem, Entity, label }, parents, id }: Feature): string {
  return code`
    /** What a ${label} belongs to. */
    export type ${Stem}Parent = Pick<${Entity}, ${namesOf(parents)}>;
    export type ${Stem}Key = Pick<${Entity}, ${namesOf([...parents, id])}>;
  `;
}

function queryType({ names, list, id, parents, api }: Feature): string {
  const where = list.filterFields.map(({ name, itemType }) => `${key(name)}: ${itemType}`);
  const sortKeys = namesOf(list.sortFields) || 'never';
  const filters = where.length > 0 ? `{ ${where.join('; ')} }` : 'object';
  return code`
    /** The search, order and filters that a page of ${names.labels} is asked for with. */
    export type ${names.Query} = ListQuery<${sortKeys}, ${filters}, ${id.itemType}>${parents.length > 0 && ` & ${names.Stem}Parent`};

    export const ${names.STEM}_PAGE_SIZE = ${api.paging.size};
  `;
}

function namesOf(fields: readonly Pick<Field, 'name'>[]): string {
  return fields.map(({ name }) => quote(name)).join(' | ');
}

function enumeration({ values, valuesName, itemType }: Field): Fragment {
  return (
    values &&
    code`
      export const ${valuesName} = ${literal(values)} as const;
      export type ${itemType} = (typeof ${valuesName})[number];
    `
  );
}

/** What a request carries: the entity less some fields where that says it all, else spelled out. */
function requestType(feature: Feature, mode: Mode): string {
  const { names, fields, requestTypes } = feature;
  const sent = fields.filter((field) => field[mode] !== 'omitted');
  const omitted = fields.filter((field) => field[mode] === 'omitted' && !field.writeOnly);
  const inRequest = (field: Field): string =>
    property(feature, field, {
      optional: field[mode] === 'optional' || (field[mode] === 'nullable' && field.optional),
      nullable: field[mode] === 'nullable',
    });
  if (sent.some((field) => field.writeOnly || inRequest(field) !== property(feature, field))) {
    return objectType(requestTypes[mode], sent.map(inRequest));
  }
  const keys = namesOf([...omitted, ...(hasETags(feature) ? [{ name: etagProperty }] : [])]);
  return `export type ${requestTypes[mode]} = ${keys ? `Omit<${names.Entity}, ${keys}>` : names.Entity};`;
}

function objectType(name: string, properties: readonly string[]): string {
  if (properties.length === 0) return `export type ${name} = Record<string, unknown>;`;
  return code`
    export interface ${name} {
      ${properties}
    }
  `;
}

function property(
  { exactOptionals }: Feature,
  field: Field,
  { optional, nullable }: Pick<Field, 'optional' | 'nullable'> = field,
): string {
  const { note } = kindOf(field);
  return code`
    ${note && `/** ${note} */`}
    readonly ${key(field.name)}${optional && '?'}: ${typeOf(field, nullable ?? false)}${optional && exactOptionals && ' | undefined'};
  `;
}
