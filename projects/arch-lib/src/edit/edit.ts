import { Failure } from '../result/failure';

/**
 * A change of a record, as plain data, for `saveEdit`.
 *
 * @example
 * const edit: Edit<Note, NoteDraft> = { from: note, changes: { ...note, title: 'Milk' } };
 */
export interface Edit<T, Draft> {
  /** The record that the user started from. */
  readonly from: T;
  /** The values as the user wants them. One that is as in `from` is no change. */
  readonly changes: Draft;
  /** For when `from` may miss an earlier save: any other change is a conflict, and it always writes. */
  readonly exact?: boolean;
}

/**
 * What `saveEdit` takes. The function is for a change that depends on no value that the user has
 * seen, such as a button that closes a ticket. It is given the latest record, and never conflicts.
 */
export type EditInput<T, Draft> = Edit<T, Draft> | { readonly edit: (latest: T) => Draft };

/** The failure of an edit that was not sent, because someone else has changed the same fields. */
export class EditConflict<T = unknown> extends Failure {
  constructor(
    /** The record as it is now. */
    readonly latest: T,
    readonly fields: readonly string[],
    isOutcomeUnknown?: boolean,
  ) {
    super('conflict', '', { isOutcomeUnknown });
  }
}
