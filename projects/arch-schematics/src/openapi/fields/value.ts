import type { FieldSpec } from '../../spec/field-schema';
import type { Schema } from '../description/schema';
import type { Resource } from '../resource';
import { plain } from '../spelling';
import { ownLabel } from './own-label';
import { isNumeral, kindOf, kindsAgree, listBounds, scalarField } from './constraints';
import type { Property } from './properties';
import type { Relations } from './relations';
import type { Shapes } from './shapes';

export interface ValueContext {
  readonly shapes: Shapes;
  readonly owner: string;
  readonly relations: Relations;
  /** The feature that a field can refer to for this resource, if there is or will be one. */
  readonly featureFor: (target: Resource, field: string, need: Need) => string | undefined;
}

/** What a field needs of the records that it points at. Nothing, if its replies show them anyway. */
export type Need = 'nothing' | 'names' | 'records';

/** A field's type, constraints and wire form. `isStuck` if what is received cannot be sent back. */
export interface Value {
  readonly field: FieldSpec;
  readonly isStuck?: boolean;
}

const valueKeys = ['id', 'value', 'uuid', 'key', 'code', 'slug', 'name'];

export function valueOf(property: Property, context: ValueContext): Value {
  const { name, place, received, declared } = property;
  const sent = property.created ?? property.updated;
  const areAlike =
    !received || !sent || isList(received) === isList(sent) || kindOf(received) === 'any';
  const related = areAlike ? (asObject(property, context) ?? asKey(property, context)) : undefined;
  if (related) return { field: related };

  const { shapes, owner } = context;
  const readFrom = place.join() === name ? undefined : [...place];
  if (received && sent && !(areAlike && kindsAgree(received.item, sent.item)))
    return { field: { ...shapes.field(name, received, owner), readFrom }, isStuck: true };

  const isVague = received && sent && kindOf(received) === 'any' && scalarField(name, sent.item);
  const asReceived = shapes.field(
    name,
    isVague ? sent : (received ?? sent ?? declared),
    owner,
    sent,
  );
  // A request that takes a number or its text gets back whichever the replies have.
  const followsReply =
    !sent ||
    asReceived.type === 'json' ||
    (isNumeral(sent.item) && kindOf(received?.item ?? sent) === 'number');
  const asSent = followsReply ? asReceived : shapes.field(name, sent, owner);
  const values = asSent.values && [...new Set([...asSent.values, ...(asReceived.values ?? [])])];
  return { field: { ...asSent, values, readFrom } };
}

/** A value that is an object in at least one direction, and of which the entity keeps only the key. */
function asObject(property: Property, context: ValueContext): FieldSpec | undefined {
  const { name, place, received } = property;
  const sent = property.created ?? property.updated;
  const [out, into] = [received?.item, sent?.item];
  const object = [out, into].find((each) => each?.propertyNames.length);
  if (!object) return undefined;
  const isObjectOut = object === out;
  const isObjectIn = Boolean(into?.propertyNames.length);
  if (
    (into && !isObjectIn && !scalarField(name, into)) ||
    (out && !isObjectOut && !scalarField(name, out))
  )
    return undefined;

  const target = context.relations.ofObject(place[place.length - 1], object);
  const scalar = isObjectOut ? (isObjectIn ? undefined : into) : out;
  const wanted = scalar?.values
    ? valueKeys.slice(1).concat('id')
    : [target?.id.name ?? [], valueKeys].flat();
  const key = wanted.find((each) => {
    const inner = object.property(each);
    return inner && scalarField(each, inner) && (!scalar || kindsAgree(inner, scalar));
  });
  if (!key) return undefined;
  // A URL is not the `name` that it would be the first text to match.
  if (
    scalar &&
    !scalar.values &&
    key !== target?.id.name &&
    /^[ui]r[il]/.test(String(scalar.keyword('format')))
  ) {
    return (
      object.property('@id') &&
      asKey({ ...property, place: [...place, '@id'], received: undefined }, context)
    );
  }

  const isKeyOnly = into?.propertyNames.every(
    (each) => each === key || into.property(each)?.is('readOnly'),
  );
  const sendAs = isObjectIn ? (isKeyOnly ? 'object' : 'record') : undefined;
  const readFrom = isObjectOut ? [...place, key] : undefined;
  const need = sendAs === 'record' ? 'records' : into ? 'names' : 'nothing';
  const feature = key === target?.id.name ? context.featureFor(target, name, need) : undefined;
  const whole = sent ?? received ?? object;
  if (feature) return { ...refField(name, feature, whole), readFrom, sendAs };
  if (!into || sendAs === 'record' || (sendAs && key !== 'id')) return undefined;
  const source = scalar && !isNumeral(scalar) ? scalar : object.property(key);
  return {
    name,
    type: 'string',
    ...(source && scalarField(name, source)),
    ...listOf(whole),
    readFrom,
    sendAs,
  };
}

/** A value that is the id or the URL of another record. */
function asKey(property: Property, { relations, featureFor }: ValueContext): FieldSpec | undefined {
  const { name, place, received } = property;
  const sent = property.created ?? property.updated;
  const whole = sent ?? received;
  if (
    !whole ||
    !scalarField(name, whole.item) ||
    (received && !kindsAgree(received.item, whole.item))
  )
    return undefined;
  const linked = relations.ofLink(name, whole.item);
  const target = linked ?? relations.ofKey(name, whole.item, isList(whole));
  const feature = target && featureFor(target, name, 'names');
  if (!feature) return undefined;
  const isRead = received !== undefined || place.length > 1;
  return {
    ...refField(name, feature, whole),
    readFrom: place.join() === name ? undefined : [...place],
    ...(linked && { readAs: isRead ? 'link' : undefined, sendAs: sent && 'link' }),
  };
}

function refField(name: string, feature: string, whole: Schema): FieldSpec {
  const label = ownLabel(name, whole);
  // "Room ID" would be wrong over a room's name.
  const isOwn = label !== undefined && plain(label) !== plain(name);
  return { name, type: 'ref', feature, ...listOf(whole), label: isOwn ? label : undefined };
}

function listOf(schema: Schema): Partial<FieldSpec> | undefined {
  return isList(schema) ? { list: true, ...listBounds(schema) } : undefined;
}

function isList(schema: Schema): boolean {
  return schema.type === 'array';
}
