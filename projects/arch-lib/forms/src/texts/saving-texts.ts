import type { Question } from 'arch-lib/ui';

/** What a form says of a save that went wrong, and of a conflict. */
export interface SavingTexts {
  readonly notSaved: string;
  /** After a certain failure, when an earlier try got no answer. */
  readonly earlierMayBeSaved: string;
  /** After no answer, when a second try can do no harm. */
  readonly safeToRepeat: string;
  /** After no answer, when a second try may make a second record. */
  readonly riskyToRepeat: string;
  /** Asked before such a second try. */
  readonly repeat: Question;
  /** For a user who has come back to a form whose save has not ended. */
  readonly stillSaving: string;
  /** For a record that has gone while it was being edited. */
  readonly deleted: string;
  /** While there are conflicts, and when the user has settled them. */
  readonly choose: string;
  readonly saveAgain: string;
  /** Comes before the other value of a field. */
  readonly changedTo: (label: string) => string;
  /** The same, for a value that may come from the user's own try that got no clear answer. */
  readonly nowIs: (label: string) => string;
  readonly useTheirs: string;
  readonly keepMine: string;
  readonly empty: string;
  readonly yes: string;
  readonly no: string;
  /** The messages for a save that ends after its page has gone, and their button. */
  readonly leftFailed: (name: string, reason: string) => string;
  readonly leftUnknown: (name: string) => string;
  readonly backToForm: string;
}

export const SAVING_TEXTS: SavingTexts = {
  notSaved: 'The save failed. Your input is still here.',
  earlierMayBeSaved: 'This save failed, but an earlier one may have been saved.',
  safeToRepeat: 'Your input is still here, and it is safe to save again.',
  riskyToRepeat: 'Your input is still here. Check before you save again, or it may be there twice.',
  repeat: {
    title: 'Save it again?',
    message: 'The last try may have been saved. If it was, this makes a second one.',
    accept: 'Save again',
  },
  stillSaving: 'What you entered here before is still being saved.',
  deleted:
    'The save failed: someone may have deleted this record. Your input is still here to copy.',
  choose:
    'The saved record has other values in the same fields. Choose which values stay, and save again.',
  saveAgain: 'Your choices are not saved yet. Save again to finish.',
  changedTo: (label) => `${label} was changed by someone else to:`,
  nowIs: (label) =>
    `${label} may have been saved by your last try, or changed by someone else. It is now:`,
  useTheirs: 'Use theirs',
  keepMine: 'Keep mine',
  empty: '(empty)',
  yes: 'Yes',
  no: 'No',
  leftFailed: (name, reason) => `${quoted(name)} was not saved. ${reason}`,
  leftUnknown: (name) =>
    `${quoted(name)} may have been saved, but the server gave no clear answer.`,
  backToForm: 'Back to the form',
};

function quoted(name: string): string {
  return name ? `“${name}”` : 'Your input';
}
