import { commas, key, member } from '../../../code';
import type { Entity, Field } from './fields';
import type { Names } from '../spec/names';

/** What picks out one record: its id or, in a nested resource, its parents and its id. */
export interface RecordKey {
  /** `number`, or `CommentKey`. */
  readonly type: string;
  /** The variable that holds it: `id`, or `key`. */
  readonly name: string;
  /** The expression for the id in that variable. */
  readonly id: string;
}

export function recordKey({ id, parents }: Entity, { Stem }: Names): RecordKey {
  return parents.length > 0
    ? { type: `${Stem}Key`, name: 'key', id: member('key', id.name) }
    : { type: id.itemType, name: 'id', id: 'id' };
}

/** The expression for the key of the record in the variable `owner`. */
export function keyOf({ id, parents }: Entity, owner: string): string {
  if (parents.length === 0) return member(owner, id.name);
  return objectOf([...parents, id], ({ name }) => member(owner, name));
}

/** An object literal with a property for each field. */
export function objectOf(fields: readonly Field[], valueOf: (field: Field) => string): string {
  return `{ ${commas(fields.map((field) => `${key(field.name)}: ${valueOf(field)}`))} }`;
}

/** The expression `value`, which has the type of `from`, as one of the type of `to`. */
export function converted(value: string, from: Field, to: Field): string {
  if (from.itemType === to.itemType) return value;
  return `${to.itemType === 'number' ? 'Number' : 'String'}(${value})`;
}
