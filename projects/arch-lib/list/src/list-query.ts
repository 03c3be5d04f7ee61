/** The order of a list. */
export interface ListSort<Key extends string = string> {
  readonly key: Key;
  readonly direction: 'asc' | 'desc';
}

/**
 * Which records of a list are wanted, and in what order. It is the `filter` of a `PageRequest`.
 *
 * @example
 * type TicketQuery = ListQuery<'title' | 'due', { status: TicketStatus; projectId: number }>;
 */
export interface ListQuery<Key extends string = never, Where = object, Id = string | number> {
  readonly search?: string;
  readonly sort?: ListSort<Key>;
  /** The value that each of these properties must have or, if it is a list, hold. */
  readonly where?: Partial<Where>;
  /** Only the records with these ids. */
  readonly ids?: readonly Id[];
}
