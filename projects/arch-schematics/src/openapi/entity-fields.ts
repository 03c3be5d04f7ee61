import { presenceOf, type FieldSpec, type Presence } from '../spec/field-schema';
import type { Schema } from './schema';
import type { Shapes } from './shapes';

/** The entity as each operation describes it. */
export type Views = Partial<Record<'get' | 'getList' | 'reply' | 'create' | 'update', Schema>>;

export interface FieldContext {
  readonly views: Views;
  readonly shapes: Shapes;
  readonly owner: string;
  readonly patches: boolean;
  readonly notes: string[];
}

const jsonTypes = ['string', 'number', 'integer', 'boolean', 'array', 'object'];

/** One field for each property that any reply or request has. */
export function entityFields(context: FieldContext): FieldSpec[] {
  const { get, getList, reply, create, update } = context.views;
  const names = [get, getList, reply, create, update].flatMap((view) => view?.propertyNames ?? []);
  return [...new Set(names)].filter(Boolean).map((name) => entityField(name, context));
}

function entityField(
  name: string,
  { views, shapes, owner, patches, notes }: FieldContext,
): FieldSpec {
  const main = views.get ?? views.getList ?? views.reply ?? views.create ?? views.update;
  const without = (flag: string, view?: Schema): Schema | undefined => {
    const property = view?.property(name);
    return property?.keyword(flag) === true ? undefined : property;
  };
  const received = without('writeOnly', main) ?? without('writeOnly', views.getList);
  const sentIn = (view?: Schema): Schema | undefined => {
    const sent = without('readOnly', view);
    if (!sent || !received || kindOf(sent) === kindOf(received)) return sent;
    notes.push(`"${name}" has one type in replies and another in requests, so it is never sent.`);
    return undefined;
  };
  const [created, updated] = [sentIn(views.create), sentIn(views.update)];
  const sent = created ?? updated;

  const declared = Object.values(views)
    .map((view) => view?.property(name))
    .find(Boolean) as Schema;
  for (const type of declared.types.filter((each) => !jsonTypes.includes(each))) {
    notes.push(
      `"${name}" has the type "${type}", which OpenAPI does not have, so it gets no input.`,
    );
  }
  const asReceived = shapes.field(name, received ?? sent ?? declared, owner, sent);
  const asSent = sent && asReceived.type !== 'json' ? shapes.field(name, sent, owner) : asReceived;
  const values = asSent.values && [...new Set([...asSent.values, ...(asReceived.values ?? [])])];
  const inList = !views.getList || without('writeOnly', views.getList) !== undefined;
  const alwaysThere = received ? main?.requires(name) && inList : views.create?.requires(name);

  const field: FieldSpec = {
    ...asSent,
    values,
    optional: !alwaysThere || undefined,
    nullable: (received ?? sent)?.nullable || undefined,
    readOnly: (Boolean(views.create ?? views.update) && !sent) || undefined,
    writeOnly: (sent && !received) || undefined,
    detailOnly: (received && !inList) || undefined,
  };
  const onCreate = presenceIn(views.create, created, name);
  const onUpdate = presenceIn(views.update, updated, name);
  // In a PATCH everything is optional, yet what the entity must have cannot be emptied.
  const mustStay =
    patches &&
    onUpdate === 'optional' &&
    received &&
    (views.create ? onCreate === 'required' : alwaysThere);
  const unlessUsual = (presence?: Presence): Presence | undefined =>
    presence === presenceOf(field) ? undefined : presence;
  return {
    ...field,
    onCreate: unlessUsual(onCreate),
    onUpdate: unlessUsual(mustStay ? 'required' : onUpdate),
  };
}

function presenceIn(
  view: Schema | undefined,
  property: Schema | undefined,
  name: string,
): Presence | undefined {
  if (!view) return undefined;
  if (!property) return 'omitted';
  if (property.nullable) return 'nullable';
  return view.requires(name) ? 'required' : 'optional';
}

/** A type, as far as a difference in it keeps a value from being sent back. */
function kindOf(schema: Schema): string {
  const kind = ({ type, values }: Schema): string =>
    (type ?? (values ? typeof values[0] : 'any')).replace('integer', 'number');
  const items = schema.type === 'array' ? schema.child('items') : undefined;
  return items ? `${kind(items)}[]` : kind(schema);
}
