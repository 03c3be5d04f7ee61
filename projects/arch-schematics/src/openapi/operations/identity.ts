import { singular, wordsOf } from '../../naming';
import type { Operation } from '../description/operation';
import type { Parameter } from '../description/parameters';
import type { ObjectSchema, Schema } from '../description/schema';
import { kindOf, kindsAgree } from '../fields/constraints';
import { names, plain } from '../spelling';

/** What tells one record from another. */
export interface Identity {
  readonly name: string;
  /** Nothing, if no body holds the id as such. */
  readonly schema?: Schema;
  /** Where replies hold a URL that ends in the id, if they have no more than that. */
  readonly link?: readonly string[];
  /** Why it was taken, if the description does not say so itself. */
  readonly guess?: string;
}

export interface Subject {
  readonly resource: string;
  readonly entity: ObjectSchema;
  readonly requests: readonly ObjectSchema[];
}

const idWords = ['id', 'uuid', 'guid', 'pk', 'uid', 'identifier'];
const naturalKeys = ['slug', 'name', 'username', 'login', 'handle', 'key', 'code'];

export function isIdLike(name: string): boolean {
  return idWords.includes(wordsOf(name).at(-1) ?? '');
}

export function isIdNumber({ schema }: Identity): boolean {
  return schema !== undefined && kindOf(schema) === 'number';
}

/** The property that an operation's path ends in, or nothing if it would take a guess that could be wrong. */
export function identityIn(
  operation: Operation,
  subject: Subject,
  siblings = [operation] as readonly Operation[],
): Identity | undefined {
  const name = operation.idParameter ?? '';
  const parameter = operation.parameters('path').find((each) => each.name === name);
  const fits = ({ schema }: Identity): boolean =>
    !parameter || !schema || kindsAgree(parameter.schema, schema);
  const stem = plain(subject.resource);
  const own = wordsOf(subject.resource);
  const words = wordsOf(name);
  // What follows the resource's name: of a session, `{runner_session_id}` is `id`, and not `runner_id`.
  const bare = words
    .slice(words.findLastIndex((word) => own.includes(word)) + 1)
    .join('')
    .replace(`${stem}id`, 'id');
  const usual = ownIdentity(subject);

  if (words.every((word) => own.includes(word)) || names(name, subject.resource)) {
    const named = first(subject, [plain(name)]);
    const said = siblings
      .flatMap((each) => each.parameters('path'))
      .filter((each) => each.name === name);
    return named && fits(named) ? named : byResourceName(name, said, subject, fits);
  }
  // The `name` of a user is the one to show.
  const named = first(
    subject,
    plain(name) === 'username' ? ['username', 'login'] : [plain(name), bare, stem + bare],
  );
  if (named && usual && named.name !== usual.name && bare === 'id' && fits(usual))
    return {
      ...named,
      guess: `{${name}} in the path is called so, though there is "${usual.name}" too`,
    };
  // Many frameworks call every id in a path a string, so the type alone says little. A format does.
  const wantsUuid = parameter?.schema.keyword('format') === 'uuid' || /[gu]uid$/.test(bare);
  const found =
    named ??
    (isIdLike(name) || idWords.includes(bare) || idWords.includes(words[0]) ? usual : undefined);
  if (found && wantsUuid && isIdNumber(found)) return first(subject, ['uuid', 'guid', 'publicid']);
  if (found) return found;
  if (['index', 'no', 'num'].includes(bare)) return first(subject, ['number']);
  return isIdLike(name) ? linkIdentity(subject) : undefined;
}

/** The id by its usual names, for when no path says which it is. */
export function ownIdentity(subject: Subject): Identity | undefined {
  const { resource, entity } = subject;
  const stems = [resource, entity.name ?? resource, wordsOf(resource).at(-1) ?? resource];
  return first(subject, ['id', ...stems.map((stem) => `${plain(singular(stem))}id`), ...idWords]);
}

/** What tells apart the rows of a list that no operation takes an id for. */
export function rowIdentity(subject: Subject): Identity | undefined {
  return ownIdentity(subject) ?? linkIdentity(subject) ?? first(subject, ['email', ...naturalKeys]);
}

/** The id as the end of the record's own URL: HAL, JSON-LD, and hyperlinked serializers. */
export function linkIdentity({ entity, requests }: Subject): Identity | undefined {
  if (entity.property('_links')) return { name: 'id', link: ['_links', 'self', 'href'] };
  if (entity.property('links')?.property('self')?.type === 'string')
    return { name: 'id', link: ['links', 'self'] };
  // A URL that a request can set is data, such as the target of a bookmark.
  const key = ['@id', 'self', 'url', 'href'].find(
    (each) =>
      entity.property(each)?.type === 'string' &&
      (each === '@id' ||
        entity.property(each)?.is('readOnly') === true ||
        (requests.length > 0 && requests.every((request) => !request.property(each)))),
  );
  return key ? { name: 'id', link: [key] } : undefined;
}

/** `/clubs/{club}` does not say what of a club it takes. Its description or its type may. */
function byResourceName(
  name: string,
  said: readonly Parameter[],
  subject: Subject,
  fits: (identity: Identity) => boolean,
): Identity | undefined {
  const usual = ownIdentity(subject);
  const [told] = said
    .flatMap(({ description }) => wordsOf(description))
    .filter((word) => [...idWords, ...naturalKeys].includes(word));
  const described = told && (idWords.includes(told) ? usual : first(subject, [told]));
  if (described) return described;
  if (usual && fits(usual)) return usual;
  const keys = naturalKeys.flatMap((key) => first(subject, [key]) ?? []).filter(fits);
  const guess = `{${name}} in the path is text, and this is the only property that looks like a key`;
  return keys.length === 1 ? { ...keys[0], guess } : undefined;
}

function first({ entity }: Subject, wanted: readonly string[]): Identity | undefined {
  // JSON-LD's "@id" is a URL.
  const keys = entity.propertyNames.filter((key) => !key.startsWith('@'));
  return wanted
    .flatMap((each) => [
      ...keys.filter((key) => key === each),
      ...keys.filter((key) => plain(key) === each),
    ])
    .map((name) => ({ name, schema: entity.property(name) }))
    .find(
      ({ schema }) =>
        schema && !schema.is('writeOnly') && ['string', 'number', 'any'].includes(kindOf(schema)),
    );
}
