import { camel } from '../../naming';
import { type FieldSpec, presenceOf } from '../../spec/field-schema';
import { isIdLike, isIdNumber } from '../operations/identity';
import type { Parent } from '../operations/parents';
import type { Resource } from '../resource';
import { kindOf } from './constraints';
import { withPresence } from './presence';
import { hasKey, listProperties, type Property, stemOf } from './properties';
import { type ValueContext, valueOf } from './value';

export interface Fields {
  /** The id first. */
  readonly fields: FieldSpec[];
  /** The names of those whose type in replies does not fit requests. */
  readonly stuck: readonly string[];
}

/** One field for the id, for each parent, and for each property that any reply or request has. */
export function entityFields(resource: Resource, context: ValueContext): Fields {
  const { id, views, parents } = resource;
  const all = listProperties(views);
  const isKey = ({ name }: Property): boolean =>
    name === id.name || parents.some(({ field }) => field === name);
  // `room` beside `roomId` is the same thing, and if both were sent the stale one might win.
  const keyFor = (object: Property): Property | undefined =>
    all.find(
      (key) =>
        key !== object &&
        (key.place[0] === object.name ||
          (hasKey(key.name) &&
            !hasKey(object.name) &&
            stemOf(key.name) === stemOf(object.name) &&
            object.declared.item.property('id') &&
            (key.created ?? key.updated ?? !(object.created ?? object.updated)))),
    );
  const isRequired = ({ name }: Property): boolean =>
    [views.create, views.update].some(
      (view) => view?.requires(name) && !view.property(name)?.is('readOnly'),
    );
  const echoes = all.filter((each) => !isKey(each) && keyFor(each) && !isRequired(each));

  const stuck: string[] = [];
  const toField = (property: Property, within = context): FieldSpec => {
    const { field, isStuck } = valueOf(property, within);
    if (isStuck) stuck.push(property.name);
    return withPresence(field, isStuck ? unsent(property) : property, views);
  };
  const unrelated = { ...context, featureFor: () => undefined };
  const keyField = (name: string): FieldSpec | undefined => {
    const property = all.find((each) => each.name === name);
    return property && withPresence(valueOf(property, unrelated).field, property, views);
  };
  const others = all
    .filter((each) => !isKey(each) && !echoes.includes(each) && each.name !== id.link?.[0])
    .map((each) => toField(each));
  const keys = [
    idField(resource, keyField(id.name)),
    ...parents.map((parent) => parentField(parent, keyField(parent.field), context)),
  ];
  // A picker shows the name. Without one, the object is all that says what the id means.
  const kept = echoes.flatMap((echo): FieldSpec | [] => {
    const key = [...keys, ...others].find(({ name }) => name === keyFor(echo)?.name);
    const isTelling =
      echo.received?.item.propertyNames.length && key?.type !== 'ref' && echo.name !== 'attributes';
    if (isTelling) return toField(unsent(echo), unrelated);
    // An update sends back all that it is not told to leave out.
    const isKnown = [key?.readFrom].flat()[0] === echo.name;
    return isKnown
      ? []
      : { name: echo.name, type: 'json', optional: true, readOnly: true, hidden: true };
  });
  const fields = [
    ...keys,
    ...others.flatMap((field) => [field, ...nameBeside(field, all)]),
    ...kept,
  ];
  return { fields, stuck };
}

function unsent(property: Property): Property {
  return { ...property, created: undefined, updated: undefined };
}

function idField({ id, chosen, views }: Resource, found: FieldSpec | undefined): FieldSpec {
  if (id.link)
    return {
      name: id.name,
      type: 'string',
      readOnly: true,
      readFrom: [...id.link],
      readAs: 'link',
    };
  if (!found) return { name: id.name, type: 'string' };
  const onCreate = found.onCreate ?? presenceOf(found);
  // An id that a request may leave out is the server's to give. A user name, say, never is.
  const isEntered = onCreate === 'required' || (onCreate !== 'omitted' && !isIdLike(id.name));
  const isInUpdate = views.update?.property(id.name)?.is('readOnly') === false;
  const isPlain = ['string', 'number', 'integer'].includes(found.type) && !found.list;
  return {
    ...(isPlain ? found : { name: id.name, type: isIdNumber(id) ? 'number' : 'string' }),
    ...{ optional: undefined, nullable: undefined, detailOnly: undefined, blank: undefined },
    onCreate: chosen.create && isEntered ? 'required' : undefined,
    onUpdate: chosen.update && !found.readOnly && !isInUpdate ? 'omitted' : undefined,
  };
}

function parentField(
  parent: Parent,
  found: FieldSpec | undefined,
  context: ValueContext,
): FieldSpec {
  const { field: name, schema, place } = parent;
  const target = context.relations.ofParent(parent);
  const isNumber = found
    ? ['number', 'integer'].includes(found.type)
    : schema && kindOf(schema) === 'number';
  const feature =
    target && (!found || isIdNumber(target.id) === isNumber)
      ? context.featureFor(target, name, place === 'create' ? 'names' : 'nothing')
      : undefined;
  const value: FieldSpec = feature
    ? { name, type: 'ref', feature }
    : { name, type: isNumber ? 'integer' : 'string' };
  const isIn = (mode: 'onCreate' | 'onUpdate'): boolean =>
    found !== undefined && (found[mode] ?? presenceOf(found)) !== 'omitted';
  if (place !== 'create') {
    const carried = (mode: 'onCreate' | 'onUpdate'): FieldSpec['onCreate'] =>
      isIn(mode) ? undefined : 'omitted';
    return {
      ...value,
      fromRoute: true,
      onCreate: carried('onCreate'),
      onUpdate: carried('onUpdate'),
    };
  }
  const { optional, nullable, writeOnly = !found, detailOnly } = found ?? {};
  return {
    ...value,
    optional,
    nullable,
    detailOnly,
    writeOnly: writeOnly || undefined,
    pathOnly: !isIn('onCreate') || undefined,
    onCreate: 'required',
    onUpdate: isIn('onUpdate') ? 'required' : 'omitted',
  };
}

/** What an object is called, where the field keeps only its id and has no picker to show it. */
function nameBeside(
  { name, type, list, readFrom }: FieldSpec,
  all: readonly Property[],
): FieldSpec[] {
  const object = all.find((each) => each.name === name)?.received;
  const isBareKey =
    type !== 'ref' &&
    type !== 'enum' &&
    !list &&
    Array.isArray(readFrom) &&
    readFrom.length === 2 &&
    readFrom[0] === name;
  const key = ['name', 'title', 'label'].find((each) => object?.property(each)?.type === 'string');
  const beside = camel(`${name} ${key}`);
  if (!isBareKey || !key || readFrom[1] === key || all.some((each) => each.name === beside))
    return [];
  return [{ name: beside, type: 'string', optional: true, readOnly: true, readFrom: [name, key] }];
}
