import { code, literal } from '../../../../../../code';
import { blankValue, mayBeUntouched } from '../values';
import { validValues } from '../../../../model/valid-values';
import type { FormKit } from '../form-kit';
import { declarations } from './declarations';

export const signalForms: FormKit = {
  imports: {
    ArchNullable: /<input [^>]*\barchNullable\b/,
    ArchOptions: /<select [^>]*\[archOptions\]/,
    ArchSubmit: /<form [^>]*\[archSubmit\]/,
    FormField: / \[formField\]="/,
  },
  submission: 'signalSubmission',
  formAttributes: '[archSubmit]="vm.save"',
  rowBinding: '[formField]="row"',
  binding: ({ control }) => `[formField]="vm.form.${control}"`,
  control: ({ control }) => `vm.form.${control}`,
  native: {
    select: ({ binding, options = '[true, false]', labels = "{ true: 'Yes', false: 'No' }" }) =>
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
