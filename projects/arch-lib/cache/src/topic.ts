import { keyOf } from 'arch-lib/private';
import type { RecordEdit } from './store/record-edit';

/** Where a part of a topic holds its `TopicIds`. No other tab gets it. */
export const IDS: unique symbol = /* @__PURE__ */ Symbol();

/** What `withId` gives. */
export interface TopicIds<Id> {
  readonly id: (record: never) => Id;
  /** @internal What a write's reply does to the record, if it is that record or deletes it. */
  replyEdit(part: TopicPart, reply: unknown): RecordEdit | undefined;
  /** @internal */
  patchEdit(part: TopicPart, change: (row: object) => object): RecordEdit;
}

/** A part as the cache keeps it. */
export type Part = TopicPart & { readonly [IDS]?: TopicIds<unknown> };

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

/**
 * Declares a kind of data, once, in the domain. Its name must be unique in the app.
 *
 * @example
 * export const PRODUCTS = topic('products', withId((product: Product) => product.id));
 */
export function topic<Id = string>(name: string, ids?: TopicIds<Id>): Topic<Id> {
  // Not by a spread, which Angular's build turns into a helper that is several times as slow.
  const withIds = <T extends TopicPart>(part: T): T =>
    ids ? Object.assign(part, { [IDS]: ids }) : part;
  return withIds<Topic<Id>>({
    topic: name,
    one: (id) => withIds({ topic: name, record: recordOf(id) }),
    deleted: (id) => withIds({ topic: name, record: recordOf(id), isDeleted: true }),
  });
}

/** An id as text, since a route gives '7' where a reply gives 7. */
export function recordOf(id: unknown): string {
  return typeof id === 'string' || typeof id === 'bigint' ? String(id) : keyOf(id);
}

/** As plain data, which can be sent to another tab. */
export function partsOf(topics: Topics): Part[] {
  const parts = (Array.isArray(topics) ? topics : [topics]) as readonly Part[];
  if (typeof ngDevMode !== 'undefined' && ngDevMode) assertParts(parts);
  return parts.map(({ topic, record, isDeleted, [IDS]: ids }) =>
    ids ? { topic, record, isDeleted, [IDS]: ids } : { topic, record, isDeleted },
  );
}

function assertParts(parts: readonly (TopicPart | undefined)[]): void {
  if (parts.every((part) => typeof part?.topic === 'string')) return;
  throw new Error(
    `arch-lib: reads() or changes() gave something that is not a topic. Return what topic() or its ` +
      `one() gives, and look for an import cycle if that is undefined.`,
  );
}
