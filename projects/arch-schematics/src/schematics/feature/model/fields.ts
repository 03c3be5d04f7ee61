import { constant, type NamePool, pascal, plural, sentence, singular } from '../../../naming';
import type { FeatureSpec } from '../../../spec/feature-spec';
import { type FieldSpec, type Presence, presenceOf } from '../../../spec/field-schema';
import { kindOf } from '../../../spec/field-types';
import { versionName } from '../../../spec/lock';
import { parseShape, printShape, type ShapeType } from '../../../spec/shape-type';
import { nestedParentKey } from '../spec/related/related-feature';
import type { Names } from '../spec/names';
import { type Target, withoutId } from './relations';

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
  /** The constant that holds the text of each of an enum's values. */
  readonly labelsName?: string;
  readonly shapeType?: ShapeType;
  /** The feature that a ref points at. */
  readonly target?: Target;
  /** Whether the lock goes by it. */
  readonly isVersion?: boolean;
}

/** A field that says which parent a nested record belongs to. No form edits it. */
export interface Parent extends Field {
  /** Its feature, if that is nested itself, and so no ref's `target`. */
  readonly nestedTarget?: Target;
  /** Whether each request's body holds it too. */
  readonly inBody: Readonly<Record<Mode, boolean>>;
}

export interface Shape {
  readonly typeName: string;
  readonly fields: readonly Field[];
}

export interface Entity {
  readonly id: Field;
  /** All of them, the id first. */
  readonly fields: readonly Field[];
  /** Those of the fields that come from the route, outermost first. */
  readonly parents: readonly Parent[];
  readonly shapes: ReadonlyMap<string, Shape>;
}

/** Which request a form is filled in for. */
export type Mode = 'onCreate' | 'onUpdate';

export function resolveEntity(
  spec: FeatureSpec,
  names: Names,
  types: NamePool,
  targets: ReadonlyMap<string, Target>,
): Entity {
  const { idName = 'id', idType = 'string', shapes = {} } = spec;
  const given = spec.fields ?? [{ name: 'name', type: 'string' }];
  const typeNames = new Map(Object.keys(shapes).map((name) => [name, types.claim(name, 'Value')]));

  const resolve = (field: FieldSpec, owner: string): Field => {
    const presence = presenceOf(field);
    const resolved = {
      ...field,
      optional: field.optional ?? field.detailOnly,
      label: field.label ?? defaultLabel(field, given),
      onCreate: field.onCreate ?? presence,
      onUpdate: onUpdateOf(field, presence),
      minItems: field.minItems ?? (presence === 'required' && field.maxItems !== 0 ? 1 : 0),
    };
    const { holds } = kindOf(field);
    switch (holds) {
      case 'values': {
        const word = pascal(field.list ? singular(field.name) : field.name);
        const itemType = types.claim(`${owner}${word}`, 'Value');
        return {
          ...resolved,
          itemType,
          valuesName: types.claim(constant(plural(itemType)), '_LIST'),
          labelsName: types.claim(`${constant(itemType)}_LABELS`, '_TABLE'),
        };
      }
      case 'feature': {
        const target = targets.get(field.feature ?? '');
        return { ...resolved, target, itemType: target?.idType ?? 'string' };
      }
      case 'shape': {
        const shapeType = parseShape(field.shape ?? 'unknown') as ShapeType;
        const itemType = printShape(shapeType, (name) => typeNames.get(name) ?? name);
        return { ...resolved, itemType, shapeType };
      }
      default:
        return { ...resolved, itemType: holds };
    }
  };

  const idSpec = given.find(({ name }) => name === idName) ?? { name: idName, type: idType };
  // The server gives the id unless the spec says otherwise, and no form ever changes it.
  const id = resolve(
    { onCreate: 'omitted', ...idSpec, onUpdate: 'omitted', optional: false, nullable: false },
    names.Stem,
  );
  const others = given
    .filter((field) => field !== idSpec)
    .map((field) => resolve(field, names.Stem))
    .map((field) => (field.name === versionName(spec) ? asVersion(field) : field))
    .map((field) =>
      field.fromRoute
        ? { ...asParent(field), nestedTarget: targets.get(nestedParentKey(field.name)) }
        : field,
    );
  return {
    id,
    fields: [id, ...others],
    parents: others.filter((field): field is Parent => 'inBody' in field),
    shapes: new Map(
      [...typeNames].map(([name, typeName]) => {
        const fields = shapes[name].map((field) => resolve(field, typeName)).map(asNested);
        return [name, { typeName, fields }];
      }),
    ),
  };
}

/** A ref is called after what it points at, unless another field is called that. */
function defaultLabel({ name, type }: FieldSpec, others: readonly FieldSpec[]): string {
  const short = sentence(withoutId(name));
  const isFree =
    type === 'ref' && !others.some((other) => !other.hidden && sentence(other.name) === short);
  return (isFree ? short : sentence(name)) || name;
}

/** What was never loaded cannot have been emptied, so it is left out rather than sent as null. */
function onUpdateOf(field: FieldSpec, presence: Presence): Presence {
  const given = field.onUpdate ?? presence;
  return field.writeOnly && given === 'nullable' ? 'optional' : given;
}

/** A record always knows its parents, and no form sends them. */
function asParent(field: Field): Parent {
  const inBody = { onCreate: field.onCreate !== 'omitted', onUpdate: field.onUpdate !== 'omitted' };
  return {
    ...field,
    inBody,
    onCreate: 'omitted',
    onUpdate: 'omitted',
    optional: false,
    writeOnly: false,
  };
}

/** The server gives it, and the repository sends it back, so it is in no draft. */
function asVersion(field: Field): Field {
  return { ...field, isVersion: true, onCreate: 'omitted', onUpdate: 'omitted' };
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
