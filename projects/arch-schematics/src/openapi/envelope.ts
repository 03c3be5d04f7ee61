import { lettersOf, plural, singular } from '../naming';
import type { Schema } from './schema';

/** The object that a body is about, and the keys that lead to it. */
export interface Payload {
  readonly schema: Schema;
  readonly envelope: readonly string[];
}

const wrappers = ['data', 'result', 'item', 'record', 'payload', 'value', 'content'];

/** A name as it is compared: `page_size`, `pageSize` and `page[size]` are one. */
export function plain(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

export function names(text: string, resource: string): boolean {
  const { stem, spellings } = formsOf(resource);
  // Inflecting is slow, and a large description has tens of thousands of names to rule out.
  return spellings.has(lettersOf(text)) && lettersOf(singular(text)) === stem;
}

const forms = new Map<string, { stem: string; spellings: ReadonlySet<string> }>();

function formsOf(resource: string): { stem: string; spellings: ReadonlySet<string> } {
  let known = forms.get(resource);
  if (!known) {
    const one = singular(resource);
    const spellings = new Set([resource, one, plural(one), `${one}s`, `${one}es`].map(lettersOf));
    forms.set(resource, (known = { stem: lettersOf(one), spellings }));
  }
  return known;
}

/** The one object in a body, taken out of a wrapper such as `{ data }` or `{ pet }`. */
export function entityIn(
  schema: Schema | undefined,
  resource: string,
  depth = 0,
): Payload | undefined {
  const keys = schema?.propertyNames ?? [];
  if (!schema || keys.length === 0) return undefined;
  const wrapper = keys.find((key) => wrappers.includes(key) || names(key, resource));
  const isWrapped =
    wrapper && depth < 2 && keys.every((key) => key === wrapper || isAboutTheReply(key));
  const inner = isWrapped ? entityIn(schema.property(wrapper), resource, depth + 1) : undefined;
  return wrapper && inner
    ? { ...inner, envelope: [wrapper, ...inner.envelope] }
    : { schema, envelope: [] };
}

/** The items of a list, taken out of a wrapper such as `{ items, total }` or `{ _embedded: { pets } }`. */
export function listIn(
  schema: Schema | undefined,
  resource: string,
  depth = 0,
): Payload | undefined {
  if (schema?.type === 'array') {
    const items = schema.child('items');
    return items?.propertyNames.length ? { schema: items, envelope: [] } : undefined;
  }
  if (!schema || depth === 2) return undefined;
  const isLikely = (key: string): boolean =>
    names(key, resource) || key === '_embedded' || wrappers.some((wrapper) => names(key, wrapper));
  const keys = schema.propertyNames;
  // An object with an id is an entity that happens to hold a list.
  const others = keys.includes('id')
    ? []
    : keys.filter((key) => !isLikely(key) && !isAboutTheReply(key));
  for (const key of [...keys.filter(isLikely), ...others]) {
    const inner = listIn(schema.property(key), resource, depth + 1);
    if (inner) return { ...inner, envelope: [key, ...inner.envelope] };
  }
  return undefined;
}

function isAboutTheReply(key: string): boolean {
  return /^(meta(data)?|links|included|status(code)?|code|success|ok|messages?|msg|errors?|warnings|timestamp|(request|trace)id|(api)?version)$/.test(
    plain(key),
  );
}
