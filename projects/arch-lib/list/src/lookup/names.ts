import type { LookupOptions, NamedRecord, RecordId, WhyMissing } from './lookup-types';

/** One way to get the names of records. Its methods are called while templates are rendered. */
export interface Names<Id> {
  /** Gives the record if it is known, and otherwise sees to it that it is loaded. */
  find(id: Id): NamedRecord<Id> | 'loading' | 'missing';
  /** For an id that `find` calls missing. */
  whyMissing(id: Id): WhyMissing | undefined;
  retry(): void;
}

/** An id may be '1' in one place and 1 in another. */
export function idKey(id: RecordId): string {
  return String(id);
}

export function named<T, Id extends RecordId>(
  record: T,
  config: Pick<LookupOptions<T, Id>, 'id' | 'name'>,
): NamedRecord<Id> {
  return { id: config.id(record), name: String(config.name(record) ?? '') };
}
