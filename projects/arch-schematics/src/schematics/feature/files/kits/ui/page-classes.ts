/** The class of each part that the pages' own markup has. */
export interface PageClasses {
  /** A row with a heading, and any buttons beside it. */
  readonly heading: string;
  /** A row of buttons. */
  readonly actions: string;
  /** The link to the page one level up. */
  readonly back: string;
  /** The message of a failure. */
  readonly problem: string;
  /** A list's search and filters. */
  readonly toolbar: string;
  /** What stands in for a list without rows. */
  readonly empty: string;
  /** The `<dl>` of a record. */
  readonly details: string;
  /** A value that keeps its line breaks. */
  readonly prose: string;
  /** The records that refer to the one on show. */
  readonly related: string;
}

/** Those that the stylesheets of the built-in kits know. */
export const archClasses: PageClasses = {
  heading: 'arch-heading',
  actions: 'arch-actions',
  back: 'arch-back',
  problem: 'arch-problem',
  toolbar: 'arch-toolbar',
  empty: 'arch-empty',
  details: 'arch-details',
  prose: 'arch-prose',
  related: 'arch-related',
};
