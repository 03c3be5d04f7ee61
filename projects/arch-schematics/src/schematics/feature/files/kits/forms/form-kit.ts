import type { Fragment } from '../../../../../code';
import type { Feature } from '../../../model/feature';
import type { Field, Mode } from '../../../model/fields';
import type { Input } from '../../../model/inputs';
import type { Required } from '../../../model/rules';
import type { ImportSigns } from '../import-signs';

export interface SelectView {
  readonly binding: string;
  readonly control?: string;
  readonly options?: string;
  readonly labels?: string;
}

/** What native elements need, beside their binding, to hold the values of this kind of form. */
export interface NativeControls {
  /** A `<select>` with a choice of none. Without `options`, it offers yes and no. */
  select(view: SelectView): string;
  /** Further attributes of a checkbox. */
  checkbox(field: Field): Fragment;
  /** Further attributes of `<arch-rows>`. */
  rows(field: Field): Fragment;
}

/** What holds a form's values and checks them. The ViewModel has it as `form`, and submits by `save`. */
export interface FormKit {
  readonly imports: ImportSigns;
  /** The library's function that makes `save`. */
  readonly submission: string;
  readonly native: NativeControls;
  /** The attributes of the `<form>`. */
  readonly formAttributes: string;
  /** The attributes that tie an element to the variable `row`. */
  readonly rowBinding: string;
  /** The attributes that tie an element to an input's control. */
  binding(input: Input): string;
  /** The attribute by which a UI kit's control learns that it is required, if the binding does not tell it. */
  requiredMark?(field: Field, when: Required): Fragment;
  /** The template expression for an input's control. */
  control(input: Input): string;
  /** The source of the type `…FormValue`, and of the function `create…Form`. */
  declarations(feature: Feature): string;
  /** The statements with which a spec types valid values into the form at `form`. */
  fillIn(feature: Feature, mode: Mode, form: string): string;
}
