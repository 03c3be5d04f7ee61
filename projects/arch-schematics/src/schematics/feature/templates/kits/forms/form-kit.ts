import type { Feature } from '../../../model/feature';
import type { Mode } from '../../../model/fields';
import type { Input } from '../../../model/inputs';
import type { ImportSigns } from '../import-signs';

/** What holds a form's values and checks them. The ViewModel has it as `form`, and submits by `save`. */
export interface FormKit {
  readonly imports: ImportSigns;
  /** The attributes of the `<form>`. */
  readonly formAttributes: string;
  /** The attributes that tie an element to the variable `row`. */
  readonly rowBinding: string;
  /** The attributes that tie an element to an input's control. */
  binding(input: Input): string;
  /** The template expression for an input's control. */
  control(input: Input): string;
  /** The source of the type `…FormValue`, and of the function `create…Form`. */
  declarations(feature: Feature): string;
  /** The statements with which a spec types valid values into the form at `form`. */
  fillIn(feature: Feature, mode: Mode, form: string): string;
}
