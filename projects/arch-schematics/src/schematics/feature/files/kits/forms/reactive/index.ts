import { code, literal } from '../../../../../../code';
import type { Required } from '../../../../model/rules';
import { validValues } from '../../../../model/valid-values';
import { formImports } from '../form-imports';
import type { FormKit } from '../form-kit';
import { declarations } from './declarations';
import { select } from './select';

const requiredMarks: Partial<Record<Required, string>> = {
  always: 'required',
  creating: '[required]="!vm.editing"',
  creatingOrStored: '[required]="!vm.editing"',
  editing: '[required]="vm.editing"',
};

export const reactiveForms: FormKit = {
  imports: { ...formImports, ReactiveFormsModule: /<form \[formGroup\]/ },
  submission: 'submission',
  formAttributes: '[formGroup]="vm.form" [archSubmit]="vm.save"',
  rowBinding: '[formControl]="row"',
  binding: ({ control }) => `formControlName="${control}"`,
  control: ({ control }) => `vm.form.controls.${control}`,
  native: { select, checkbox: () => false, rows: () => false },
  // The attribute is a validator too, and would refuse an option whose value is the empty text.
  requiredMark: ({ values }, when) => !values?.includes('') && requiredMarks[when],
  declarations,
  fillIn: (feature, mode, form) => code`
    ${form}.patchValue({
      ${validValues(feature, mode).map(([control, value]) => `${control}: ${literal(value)},`)}
    });
    ${form}.markAllAsDirty();
  `,
};
