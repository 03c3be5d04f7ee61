import { keyOf } from './store/key-of';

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
 * export const PRODUCTS = topic<number>('products');
 */
export function topic<Id = string>(name: string): Topic<Id> {
  // A route gives '7' where a reply gives 7.
  const recordOf = (id: Id): string => (typeof id === 'object' ? keyOf(id) : String(id));
  return {
    topic: name,
    one: (id) => ({ topic: name, record: recordOf(id) }),
    deleted: (id) => ({ topic: name, record: recordOf(id), isDeleted: true }),
  };
}

/** As plain data, which can be sent to another tab. */
export function partsOf(topics: Topics): TopicPart[] {
  const parts = (Array.isArray(topics) ? topics : [topics]) as readonly TopicPart[];
  if (typeof ngDevMode !== 'undefined' && ngDevMode) assertParts(parts);
  return parts.map(({ topic, record, isDeleted }) => ({ topic, record, isDeleted }));
}

function assertParts(parts: readonly (TopicPart | undefined)[]): void {
  if (parts.every((part) => typeof part?.topic === 'string')) return;
  throw new Error(
    `arch-lib: reads() or changes() gave something that is not a topic. Return what topic() or its ` +
      `one() gives, and look for an import cycle if that is undefined.`,
  );
}
