import { lettersOf, wordsOf } from '../../naming';
import { asObject } from '../description/alternatives';
import type { ObjectSchema, Schema } from '../description/schema';
import { names, plain, quoted } from '../spelling';

/** The object that a body is about, and the keys that lead to it. */
export interface Payload {
  readonly schema: ObjectSchema;
  readonly envelope: readonly string[];
  /** The keys beside the object that are more than remarks on the reply. */
  readonly beside?: readonly string[];
  /** A list that was taken for no better reason than that it is the only one. */
  readonly isGuess?: boolean;
}

/** What the other operations show of an entity. */
export interface Likeness {
  readonly replies: readonly ObjectSchema[];
  readonly requests: readonly ObjectSchema[];
}

const wrappers = ['data', 'result', 'item', 'record', 'payload', 'value', 'content'];
const listWrappers = [
  ...wrappers,
  'row',
  'list',
  'entry',
  'element',
  'doc',
  'member',
  'hydra member',
];

/**
 * The one object in a body, taken out of a wrapper such as `{ data }` or `{ pet }`. A reply may hold
 * more beside it. A request may not, since that could not be sent.
 */
export function entityIn(
  body: Schema | undefined,
  resource: string,
  direction: 'reply' | 'request',
  depth = 0,
): Payload | undefined {
  const schema = body && asObject(body);
  const keys = schema?.propertyNames ?? [];
  if (!schema || keys.length === 0) return undefined;
  const isNamed = (key: string): boolean => names(key, resource);
  const within = (key: string): Payload | undefined =>
    depth < 2 ? entityIn(schema.property(key), resource, direction, depth + 1) : undefined;
  const wrapper = [...keys.filter(isNamed), ...keys.filter((key) => wrappers.includes(key))].find(
    within,
  );
  const inner = wrapper && within(wrapper);
  if (!wrapper || !inner) return { schema, envelope: [] };

  const beside = keys.filter((key) => key !== wrapper && !isAboutTheReply(key));
  const hasId = ({ propertyNames }: ObjectSchema): boolean =>
    propertyNames.some((key) => ['id', 'uuid', `${plain(resource)}id`].includes(plain(key)));
  const holdsMore =
    direction === 'reply' && !hasId(schema) && (isNamed(wrapper) || hasId(inner.schema));
  return beside.length === 0 || holdsMore
    ? { ...inner, envelope: [wrapper, ...inner.envelope], beside }
    : { schema, envelope: [] };
}

/** Each list of objects in a reply: the reply itself, or what `{ items }` or `{ _embedded: { pets } }` hold. */
export function listsIn(schema: Schema | undefined, depth = 0): Payload[] {
  if (schema?.type === 'array') {
    const items = asObject(schema.item);
    return items.propertyNames.length ? [{ schema: items, envelope: [] }] : [];
  }
  if (!schema || depth === 3) return [];
  return (
    schema.propertyNames
      .filter((key) => !isAboutTheReply(key))
      // An object with an id is an entity that happens to hold a list.
      .filter((key) => !schema.propertyNames.includes('id') || isListWrapper(key))
      .flatMap((key) =>
        listsIn(schema.property(key), depth + 1).map((inner) => ({
          ...inner,
          envelope: [key, ...inner.envelope],
        })),
      )
  );
}

/** The list that holds the entity, or why none can be taken. Its ids are sent to update and delete. */
export function listIn(
  reply: Schema | undefined,
  resource: string,
  likeness: Likeness,
): Payload | string {
  const lists = listsIn(reply);
  if (lists.length === 0) return 'it does not reply with a JSON list of objects';
  const [best, next] = lists
    .map((list) => ({ list, evidence: evidenceFor(list, resource, likeness) }))
    .sort((a, b) => b.evidence - a.evidence);
  if (best.evidence < 0) return 'its items are not what the other operations work with';
  if (!next || best.evidence - next.evidence >= 5)
    return { ...best.list, isGuess: best.evidence < 5 };
  const places = lists.map(({ envelope }) => envelope.join('.'));
  return `nothing tells which of its lists ${quoted(places)} is meant; pick it with "#${places[0]}" after its name in --operations`;
}

export function isSameEntity(one: ObjectSchema, other: ObjectSchema): boolean {
  const keys = ({ propertyNames }: ObjectSchema): string => [...propertyNames].sort().join();
  if (one.identity === other.identity) return true;
  return !(one.name && other.name) && keys(one) === keys(other);
}

function evidenceFor({ schema, envelope }: Payload, resource: string, likeness: Likeness): number {
  const key = envelope.at(-1) ?? '';
  const { replies, requests } = likeness;
  if (replies.some(({ identity }) => identity === schema.identity)) return 200;
  const shared = (other: ObjectSchema): number => {
    const [mine, theirs] = [schema, other].map(({ propertyNames }) => propertyNames);
    return (
      mine.filter((name) => theirs.includes(name)).length / Math.min(mine.length, theirs.length)
    );
  };
  if (replies.length && replies.every((other) => shared(other) < 0.5)) return -1;
  const signs: [boolean, number][] = [
    [names(key, resource), 60],
    [lettersOf(schema.name ?? '').includes(lettersOf(resource)), 40],
    [names(key, wordsOf(resource).at(-1) ?? ''), 30],
    [key === '' || isListWrapper(key), 20],
  ];
  const named = signs.reduce((sum, [holds, weight]) => sum + (holds ? weight : 0), 0);
  return named + 10 * Math.max(0, ...[...replies, ...requests].map(shared));
}

function isListWrapper(key: string): boolean {
  return key === '_embedded' || listWrappers.some((wrapper) => names(key, wrapper));
}

function isAboutTheReply(key: string): boolean {
  return /^(meta(data)?|links|included|jsonapi|status(code)?|code|success|ok|messages?|msg|errors?|warnings|timestamp|(request|trace)id|(api)?version|pageable|sort|(hydra)?(search|view))$/.test(
    plain(key),
  );
}
