import { code } from '../../../../../../code';
import { validValues } from '../../../specs/valid-values';
import type { FormKit } from '../form-kit';
import { declarations } from './declarations';

export const reactiveForms: FormKit = {
  imports: { ArchSubmit: /<form [^>]*\[archSubmit\]/, ReactiveFormsModule: /<form \[formGroup\]/ },
  formAttributes: '[formGroup]="vm.form" [archSubmit]="vm.save"',
  rowBinding: '[formControl]="row"',
  binding: ({ control }) => `formControlName="${control}"`,
  control: ({ control }) => `vm.form.controls.${control}`,
  declarations,
  fillIn: (feature, mode, form) => code`
    ${form}.patchValue(${validValues(feature, mode)});
    ${form}.markAllAsDirty();
  `,
};
