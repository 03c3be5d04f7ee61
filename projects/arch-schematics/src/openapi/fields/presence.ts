import { type FieldSpec, type Presence, presenceOf } from '../../spec/field-schema';
import type { ObjectSchema, Schema } from '../description/schema';
import type { Views } from '../resource';
import { at, type Property } from './properties';

/** A field with what replies promise of it, and with how each request carries it. */
export function withPresence(value: FieldSpec, property: Property, views: Views): FieldSpec {
  const { name, place, received, created, updated } = property;
  const sent = created ?? updated;
  const main = views.get ?? views.getList ?? views.reply ?? views.create ?? views.update;
  const isIn = (view: ObjectSchema | undefined): boolean =>
    at(view, place)?.is('writeOnly') === false;
  const inList = !views.getList || isIn(views.getList);
  const alwaysThere = received
    ? main?.requires(place[0]) &&
      inList &&
      (place.length === 1 || main.property(place[0])?.requires(place[1]))
    : views.create?.requires(name);
  const takesNull = !alwaysThere && !value.list && hidesNull(property);
  const orNull = (presence?: Presence): Presence | undefined =>
    takesNull && presence === 'optional' ? 'nullable' : presence;
  const field: FieldSpec = {
    ...value,
    optional: !alwaysThere || undefined,
    nullable: takesNull || (received ?? sent)?.nullable || undefined,
    readOnly: (Boolean(views.create ?? views.update) && !sent) || undefined,
    writeOnly: (sent && !received) || undefined,
    detailOnly: (received && !inList) || undefined,
  };

  const onCreate = orNull(presenceIn(views.create, created, name));
  let onUpdate = orNull(presenceIn(views.update, updated, name));
  const isLoaded = received !== undefined && isIn(main);
  if (onUpdate === 'optional' || onUpdate === 'nullable') {
    // An update may leave anything out, yet what the entity must have cannot be emptied.
    const mustStay = views.create
      ? onCreate === 'required'
      : alwaysThere && onUpdate === 'optional';
    if (isLoaded && mustStay) onUpdate = 'required';
    // An input that starts empty because nothing was loaded must not clear what the server has.
    if (!isLoaded && !views.update?.requires(name)) onUpdate = 'optional';
  }
  const isListed =
    !value.list && value.type !== 'json' && [received, sent].some((each) => each?.listsBlank);
  // The app has no value where the API has "".
  const result = isListed
    ? { ...field, blank: true, optional: field.nullable ? field.optional : true }
    : field;
  const unlessUsual = (presence?: Presence): Presence | undefined =>
    presence === presenceOf(result) ? undefined : presence;
  return {
    ...result,
    onCreate: unlessUsual(onCreate),
    onUpdate: unlessUsual(onUpdate),
  };
}

/**
 * While FastAPI wrote OpenAPI 3.0, it never said "nullable": a property that may be `None` is one
 * that is neither required nor has a default.
 */
function hidesNull({ received, created, updated }: Property): boolean {
  const root = received?.parts.at(0)?.root;
  const isOldFastApi =
    root?.at('openapi').text?.startsWith('3.0') === true &&
    root.at('components').at('schemas').at('HTTPValidationError').exists;
  const hasDefault = [received, created, updated].some(
    (each) => each?.keyword('default') !== undefined,
  );
  return isOldFastApi && !hasDefault;
}

function presenceIn(
  view: ObjectSchema | undefined,
  property: Schema | undefined,
  name: string,
): Presence | undefined {
  if (!view) return undefined;
  if (!property) return 'omitted';
  if (property.nullable) return 'nullable';
  // In JSON:API, this object holds all that there is to edit.
  const isAll = name === 'attributes' && view.property('type') && property.propertyNames.length > 0;
  if (isAll) return 'required';
  return view.requires(name) && !property.listsBlank ? 'required' : 'optional';
}
