import { code, literal } from '../../../../../../code';
import { text } from '../../../../model/text';
import { validValues } from '../../../../model/valid-values';
import { formImports } from '../form-imports';
import type { FormKit } from '../form-kit';
import { blankValue, mayBeUntouched } from '../values';
import { declarations } from './declarations';

export const signalForms: FormKit = {
  imports: {
    ...formImports,
    ArchNullable: /<input [^>]*\barchNullable\b/,
    ArchOptions: /<select [^>]*\[archOptions\]/,
    FormField: / \[formField\]="/,
  },
  submission: 'signalSubmission',
  formAttributes: '[archSubmit]="vm.save"',
  rowBinding: '[formField]="row"',
  binding: ({ control }) => `[formField]="vm.form.${control}"`,
  control: ({ control }) => `vm.form.${control}`,
  native: {
    select: ({ binding, options = '[true, false]', labels = yesOrNo() }) =>
      `<select ${binding} [archOptions]="${options}" [labels]="${labels}"></select>`,
    checkbox: (field) => mayBeUntouched(field) && 'archNullable',
    rows: (field) => (blankValue(field) === "''" ? 'blank=""' : `[blank]="${blankValue(field)}"`),
  },
  declarations,
  fillIn: (feature, mode, form) => {
    const entries = validValues(feature, mode);
    if (entries.length === 0) return `${form}().markAsDirty();`;
    return code`${entries.map(([control, value]) => `${form}.${control}().controlValue.set(${literal(value)});`)}`;
  },
};

function yesOrNo(): string {
  return `{ true: ${text('Yes').expression}, false: ${text('No').expression} }`;
}
