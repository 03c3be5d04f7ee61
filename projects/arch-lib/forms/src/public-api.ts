export { ArchConflict } from './conflicts/arch-conflict';
export { ArchProblems } from './submission/arch-problems';
export { ArchSubmit } from './submission/arch-submit';
export type { FormAdapter, FormPart } from './submission/form-adapter';
export { submission } from './submission/submission';
export type {
  FieldConflict,
  OutputOf,
  SaveAttempt,
  Sending,
  Submission,
  SubmissionOptions,
} from './submission/submission-types';

export { ArchChoices } from './fields/arch-choices';
export { ArchField } from './fields/arch-field';
export { ArchIncludingPipe } from './fields/arch-including-pipe';
export { ArchRows } from './fields/arch-rows';
export { type RowList, rowList, type RowSource } from './fields/row-list';
export { ArchNumber } from './number/arch-number';
export { ArchPicker } from './picker/arch-picker';
export { labelRecords } from './picker/label-records';
export { type WholeName, wholeName } from './picker/whole-name';

export { type RowArray, rowArray, type RowArrayOptions } from './reactive/row-array';
export {
  absoluteUrl,
  decimal,
  greaterThan,
  lessThan,
  requiredChoice,
  requiredIf,
  requiredText,
  uuid,
  wholeNumber,
} from './reactive/validators';

export { type ErrorText, type FormTexts, withFormTexts } from './texts/form-texts';
export type { SavingTexts } from './texts/saving-texts';
