import { lettersOf, singular, wordsOf } from '../../naming';
import type { Api } from '../api';
import type { Schema } from '../description/schema';
import { isSameEntity } from '../operations/envelope';
import { isIdLike, isIdNumber } from '../operations/identity';
import type { Parent } from '../operations/parents';
import type { Resource } from '../resource';
import { plain } from '../spelling';
import { kindOf } from './constraints';

/** Finds the resources that an entity's values point at. */
export class Relations {
  constructor(
    private readonly api: Api,
    private readonly own: Resource,
  ) {}

  /** The resource of which an object is a record, by its schema or else by its property's name. */
  ofObject(name: string, object: Schema): Resource | undefined {
    const words = wordsOf(object.name ?? '');
    // `RoomDto`, `NestedRoom` and `RoomSummary` all stand for a room.
    const bare = words.filter(
      (word) =>
        !/^(dto|entity|model|response|read|public|out|summary|brief|nested|simple|minimal|ref|reference|representation|resource)$/.test(
          word,
        ),
    );
    const isIt = (target: Resource, isSure: boolean): boolean =>
      object.property(target.id.name) !== undefined &&
      (isSure ||
        isSameEntity(object, target.entity) ||
        object.propertyNames.every((key) => target.entity.property(key)));
    const named = [words, bare]
      .map((each) => this.find(each.join(' ')))
      .find((each) => each && isIt(each, true));
    return named ?? this.named(wordsOf(name), false).find((each) => isIt(each, false));
  }

  /** The resource whose id a value holds: `roomId`, `tag_ids`, or a number called `room`. */
  ofKey(name: string, value: Schema, isList: boolean): Resource | undefined {
    const words = wordsOf(name);
    const last = singular(words.at(-1) ?? '');
    const isOpaque = kindOf(value) === 'number' || value.keyword('format') === 'uuid';
    const fits = (target: Resource): boolean =>
      !value.values && ['any', isIdNumber(target.id) ? 'number' : 'string'].includes(kindOf(value));
    const keyed = this.named(words.slice(0, -1), isOpaque).find(
      (target) =>
        fits(target) &&
        (isIdLike(last) ? isIdLike(target.id.name) : last === plain(target.id.name)),
    );
    // A number called `comments` counts them, and a fraction is no id.
    const isBare = isOpaque && value.type !== 'number';
    const mayBeBare = isBare && !isIdLike(last) && (isList || last === words.at(-1));
    return keyed ?? (mayBeBare ? this.named(words, false).find(fits) : undefined);
  }

  /** The resource whose URL a value holds. */
  ofLink(name: string, value: Schema): Resource | undefined {
    const isUrl = /^[ui]r[il]/.test(String(value.keyword('format')));
    // Spring Data REST takes an association as a URL, describes it as any string, and replies without it.
    const isAssociation = this.own.id.link?.[0] === '_links' && !this.own.entity.property(name);
    if (value.type !== 'string' || !(isUrl || isAssociation)) return undefined;
    return this.named(wordsOf(name), false).find(
      ({ entity, id }) =>
        value.keyword('format') === 'iri-reference' ||
        (id.link ?? entity.property('@id') ?? entity.property('url')?.is('readOnly')),
    );
  }

  ofParent({ owner, place, schema, parameter }: Parent): Resource | undefined {
    const [target] = this.named(wordsOf(owner), false);
    if (!target || target === this.own) return undefined;
    if (place === 'query') return schema && this.ofKey(parameter, schema, false);
    // `/repos/{owner}/{repo}` is not the path of a record called by `{owner}` alone.
    const { get, update, delete: remove } = target.chosen;
    const key = [get, update, remove].find((each) => each?.idParameter)?.idParameter;
    return isIdLike(parameter) === isIdLike(key ?? target.id.name) || parameter === key
      ? target
      : undefined;
  }

  /** What these words may stand for, the likeliest first. */
  private named(words: readonly string[], mayHaveRole: boolean): Resource[] {
    if (words.length === 0) return [];
    if (words.join() === 'parent') return [this.find('parent') ?? this.own];
    const own = wordsOf(this.own.name);
    const guesses = [
      words,
      // The `type` of a pet is a pet type, and the `list` of a todo item a todo list.
      [...own, ...words],
      ...(own.length > 1 ? [[...own.slice(0, -1), ...words]] : []),
      // A `defaultRoom` is a room.
      ...(mayHaveRole ? words.slice(1).map((_, index) => words.slice(index + 1)) : []),
    ];
    // A client's `clientId` is its own.
    return guesses
      .flatMap((guess) => this.find(guess.join(' ')) ?? [])
      .filter((target) => target !== this.own || words.length > own.length);
  }

  private find(name: string): Resource | undefined {
    if (!name) return undefined;
    if (lettersOf(singular(name)) === lettersOf(this.own.name)) return this.own;
    const found = this.api.find(name);
    return (found?.chosen.getList ?? found?.chosen.get) ? found : undefined;
  }
}
