import { constant, type NamePool, pascal, plural, sentence, singular } from '../../../naming';
import type { FeatureSpec } from '../../../spec/feature-spec';
import { type FieldSpec, type Presence, presenceOf } from '../../../spec/field-schema';
import { parseShape, printShape, type ShapeType } from '../../../spec/shape-type';
import type { Names } from './names';

/** A field with its defaults filled in and its types named. */
export interface Field extends FieldSpec {
  readonly label: string;
  readonly onCreate: Presence;
  readonly onUpdate: Presence;
  readonly minItems: number;
  /** The TypeScript type of the value, or of one item of a list. */
  readonly itemType: string;
  /** The constant that lists an enum's values. */
  readonly valuesName?: string;
  readonly shapeType?: ShapeType;
}

export interface Shape {
  readonly typeName: string;
  readonly fields: readonly Field[];
}

export interface Entity {
  readonly id: Field;
  /** All of them, the id first. */
  readonly fields: readonly Field[];
  readonly shapes: ReadonlyMap<string, Shape>;
}

/** Which request a form is filled in for. */
export type Mode = 'onCreate' | 'onUpdate';

const scalarTypes: Partial<Record<Field['type'], string>> = {
  number: 'number',
  integer: 'number',
  boolean: 'boolean',
};

export function resolveEntity(spec: FeatureSpec, names: Names, types: NamePool): Entity {
  const { idName = 'id', idType = 'string', shapes = {} } = spec;
  const given = spec.fields ?? [{ name: 'name', type: 'string' }];
  const typeNames = new Map(Object.keys(shapes).map((name) => [name, types.claim(name, 'Value')]));

  const resolve = (field: FieldSpec, owner: string): Field => {
    const presence = presenceOf(field);
    const resolved = {
      ...field,
      optional: field.optional ?? field.detailOnly,
      label: field.label ?? (sentence(field.name) || field.name),
      onCreate: field.onCreate ?? presence,
      onUpdate: field.onUpdate ?? presence,
      minItems: field.minItems ?? (presence === 'required' && field.maxItems !== 0 ? 1 : 0),
    };
    if (field.type === 'enum') {
      const word = pascal(field.list ? singular(field.name) : field.name);
      const itemType = types.claim(`${owner}${word}`, 'Value');
      return {
        ...resolved,
        itemType,
        valuesName: types.claim(constant(plural(itemType)), '_LIST'),
      };
    }
    if (field.type !== 'json')
      return { ...resolved, itemType: scalarTypes[field.type] ?? 'string' };
    const shapeType = parseShape(field.shape ?? 'unknown') as ShapeType;
    const itemType = printShape(shapeType, (name) => typeNames.get(name) ?? name);
    return { ...resolved, itemType, shapeType };
  };

  const idSpec = given.find(({ name }) => name === idName) ?? { name: idName, type: idType };
  // The server gives the id unless the spec says otherwise, and no form ever changes it.
  const id = resolve(
    { onCreate: 'omitted', ...idSpec, onUpdate: 'omitted', optional: false, nullable: false },
    names.Stem,
  );
  return {
    id,
    fields: [id, ...given.filter((field) => field !== idSpec).map((f) => resolve(f, names.Stem))],
    shapes: new Map(
      [...typeNames].map(([name, typeName]) => {
        const fields = shapes[name].map((field) => resolve(field, typeName)).map(asNested);
        return [name, { typeName, fields }];
      }),
    ),
  };
}

/** A nested object has one type for both directions, in which a one-way field may be absent. */
function asNested(field: Field): Field {
  return field.readOnly || field.writeOnly ? { ...field, optional: true } : field;
}

/** The shape of a field that holds exactly one nested object. */
export function shapeOf({ shapes }: Entity, { shapeType, list }: Field): Shape | undefined {
  return shapeType?.kind === 'name' && !list ? shapes.get(shapeType.name) : undefined;
}

/** The TypeScript type of a field's whole value. */
export function typeOf(field: Field, nullable = field.nullable): string {
  const item = field.shapeType?.kind === 'union' ? `(${field.itemType})` : field.itemType;
  const type = field.list ? `${item}[]` : field.itemType;
  return nullable && type !== 'unknown' ? `${type} | null` : type;
}

export function mayBeMissing({ optional, nullable }: Field): boolean {
  return Boolean(optional) || Boolean(nullable);
}
