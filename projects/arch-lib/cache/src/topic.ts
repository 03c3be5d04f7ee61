import { keyOf } from 'arch-lib/private';

/** Where a part of a topic holds the way to tell which record a row is. No other tab gets it. */
export const RECORD_OF: unique symbol = /* @__PURE__ */ Symbol();

/** A part as the cache keeps it. */
export type Part = TopicPart & { readonly [RECORD_OF]?: (row: unknown) => string };

/** A topic, or one record of it. */
export interface TopicPart {
  readonly topic: string;
  /** The record's id as text. Absent for the whole topic. */
  readonly record?: string;
  readonly isDeleted?: boolean;
}

/** What a use case reads or changes. */
export type Topics = TopicPart | readonly TopicPart[];

/** A kind of data. To read it is to read a list; to change it reaches its lists and every record. */
export interface Topic<Id> extends TopicPart {
  /** One record. A change of it reaches that record and the lists. */
  one(id: Id): TopicPart;
  /** The same for a write that deletes it, so that nothing shows it again or asks for it in vain. */
  deleted(id: Id): TopicPart;
}

export interface TopicOptions<Id> {
  /** Gives a record's id. With it, a write's reply shows at once in every read and list of that record. */
  readonly id?: (record: never) => Id;
}

/**
 * Declares a kind of data, once, in the domain. Its name must be unique in the app.
 *
 * @example
 * export const PRODUCTS = topic('products', { id: (product: Product) => product.id });
 */
export function topic<Id = string>(name: string, { id }: TopicOptions<Id> = {}): Topic<Id> {
  // A route gives '7' where a reply gives 7.
  const recordOf = (id: Id): string => (typeof id === 'object' ? keyOf(id) : String(id));
  const whole: Part = id
    ? { topic: name, [RECORD_OF]: (row) => recordOf(id(row as never)) }
    : { topic: name };
  return {
    ...whole,
    one: (id) => ({ ...whole, record: recordOf(id) }),
    deleted: (id) => ({ ...whole, record: recordOf(id), isDeleted: true }),
  };
}

/** As plain data, which can be sent to another tab. */
export function partsOf(topics: Topics): Part[] {
  const parts = (Array.isArray(topics) ? topics : [topics]) as readonly Part[];
  if (typeof ngDevMode !== 'undefined' && ngDevMode) assertParts(parts);
  return parts.map(({ topic, record, isDeleted, [RECORD_OF]: recordOf }) => ({
    topic,
    record,
    isDeleted,
    [RECORD_OF]: recordOf,
  }));
}

function assertParts(parts: readonly (TopicPart | undefined)[]): void {
  if (parts.every((part) => typeof part?.topic === 'string')) return;
  throw new Error(
    `arch-lib: reads() or changes() gave something that is not a topic. Return what topic() or its ` +
      `one() gives, and look for an import cycle if that is undefined.`,
  );
}
