import { singular, wordsOf } from '../../naming';
import type { ObjectSchema, Schema } from '../description/schema';
import type { Views } from '../resource';

/** One value of the entity, as each direction has it. */
export interface Property {
  /** What requests call it, or else replies. */
  readonly name: string;
  /** Where replies hold it. */
  readonly place: readonly string[];
  readonly received?: Schema;
  readonly created?: Schema;
  readonly updated?: Schema;
  /** The first schema that any operation gives it. */
  readonly declared: Schema;
}

const hypermedia = /^(_links|_embedded|_templates|@context|@type|@id)$/;

/** Each property that any reply or request has, with `roomId` in requests tied to `room` in replies. */
export function listProperties(views: Views): Property[] {
  const { get, getList, reply, create, update } = views;
  const all = [get, getList, reply, create, update].filter((view) => view !== undefined);
  const read = [get, getList, reply].filter((view) => view !== undefined);
  const replies = read.length ? read : all.slice(0, 1);
  const receivedAt = (place: readonly string[]): Schema | undefined =>
    replies.map((view) => unless('writeOnly', at(view, place))).find(Boolean);
  const sentIn = (view: ObjectSchema | undefined, name: string): Schema | undefined =>
    unless('readOnly', view?.property(name));
  const isSent = (name: string): boolean => Boolean(sentIn(create, name) ?? sentIn(update, name));

  const names = [...new Set(all.flatMap((view) => view.propertyNames))];
  const placeOf = (name: string): string[] => {
    if (receivedAt([name]) ?? !isSent(name)) return [name];
    const twin = names.find(
      (other) =>
        other !== name &&
        stemOf(other) === stemOf(name) &&
        (hasKey(name) || hasKey(other)) &&
        receivedAt([other]),
    );
    // Strapi 4 replies with the values under `attributes`, and takes them without.
    return twin ? [twin] : receivedAt(['attributes', name]) ? ['attributes', name] : [name];
  };
  return names
    .filter((name) => !hypermedia.test(name) || create?.requires(name))
    .flatMap((name) => {
      const place = placeOf(name);
      const declared = all.map((view) => view.property(name)).find(Boolean);
      return declared
        ? {
            name,
            place,
            declared,
            received: receivedAt(place),
            created: sentIn(create, name),
            updated: sentIn(update, name),
          }
        : [];
    });
}

/** `room` for `roomId`, and `tag` for both `tags` and `tag_ids`. */
export function stemOf(name: string): string {
  const words = wordsOf(name);
  return singular((hasKey(name) ? words.slice(0, -1) : words).join(' '));
}

/** Whether a name says that it holds the key of something else. */
export function hasKey(name: string): boolean {
  const words = wordsOf(name);
  return words.length > 1 && /^(id|uuid|pk)s?$/.test(words[words.length - 1]);
}

export function at(
  view: ObjectSchema | undefined,
  [first, ...rest]: readonly string[],
): Schema | undefined {
  return rest.reduce((owner, key) => owner?.property(key), view?.property(first));
}

function unless(flag: 'readOnly' | 'writeOnly', schema: Schema | undefined): Schema | undefined {
  return schema?.is(flag) ? undefined : schema;
}
