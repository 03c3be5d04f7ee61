import { code, literal } from '../../../../../../code';
import { validValues } from '../../../specs/valid-values';
import type { FormKit } from '../form-kit';
import { declarations } from './declarations';
import { select } from './select';

export const reactiveForms: FormKit = {
  imports: { ArchSubmit: /<form [^>]*\[archSubmit\]/, ReactiveFormsModule: /<form \[formGroup\]/ },
  submission: 'submission',
  formAttributes: '[formGroup]="vm.form" [archSubmit]="vm.save"',
  rowBinding: '[formControl]="row"',
  binding: ({ control }) => `formControlName="${control}"`,
  control: ({ control }) => `vm.form.controls.${control}`,
  native: { select, checkbox: () => false, rows: () => false },
  declarations,
  fillIn: (feature, mode, form) => code`
    ${form}.patchValue({
      ${validValues(feature, mode).map(([control, value]) => `${control}: ${literal(value)},`)}
    });
    ${form}.markAllAsDirty();
  `,
};
