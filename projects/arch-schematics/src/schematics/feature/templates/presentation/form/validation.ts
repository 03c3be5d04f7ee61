import { code, type Fragment, paragraphs, quote } from '../../../../../code';
import type { Feature } from '../../../model/feature';
import { hasRows } from '../../../model/inputs';
import { controlValidators, rowValidators } from './rules';

/** The validators that Angular lacks. Each one's error is its message. */
const ownValidators: Record<string, string> = {
  requiredText: code`
    /** Like Validators.required, but spaces alone do not count. */
    export function requiredText({ value }: AbstractControl<string>): ValidationErrors | null {
      return value.trim() ? null : { required: true };
    }
  `,
  requiredChoice: code`
    /** Like Validators.required, but the empty string counts, because it is one of the choices. */
    export function requiredChoice({ value }: AbstractControl): ValidationErrors | null {
      return value === null ? { required: true } : null;
    }
  `,
  wholeNumber: code`
    export function wholeNumber({ value }: AbstractControl<number | null>): ValidationErrors | null {
      return value === null || Number.isInteger(value) ? null : { message: 'Enter a whole number.' };
    }
  `,
  above: code`
    export function above(limit: number): ValidatorFn {
      return ({ value }) => value === null || value > limit ? null : { message: \`Enter more than \${limit}.\` };
    }
  `,
  below: code`
    export function below(limit: number): ValidatorFn {
      return ({ value }) => value === null || value < limit ? null : { message: \`Enter less than \${limit}.\` };
    }
  `,
  absoluteUrl: code`
    export function absoluteUrl({ value }: AbstractControl<string>): ValidationErrors | null {
      return !value || (URL.canParse(value) && !/\\s/.test(value)) ? null : { message: 'Enter a full address, such as https://example.com.' };
    }
  `,
  uuid: code`
    export function uuid({ value }: AbstractControl<string>): ValidationErrors | null {
      return !value || /^[\\da-f]{8}(-[\\da-f]{4}){3}-[\\da-f]{12}$/i.test(value) ? null : { message: 'Enter a UUID.' };
    }
  `,
};

/** The form's own validators, the messages for its errors, and the placing of the server's. */
export function validationFile(feature: Feature): string {
  const used = new Set(
    feature.inputs
      .flatMap((input) => [
        ...controlValidators(feature, input),
        ...(hasRows(input) ? rowValidators(input.field) : []),
      ])
      .map(
        (validator) =>
          /^[\w.]+(?=\(|$)|[\w.]+(?= : Validators.nullValidator$)/.exec(validator)?.[0],
      ),
  );
  return paragraphs(
    Object.entries(ownValidators).map(([name, source]) => used.has(name) && source),
    messages(feature, (name) => used.has(name)),
    serverErrors(feature),
  );
}

function messages({ inputs }: Feature, uses: (validator: string) => boolean): string {
  const counts = uses('Validators.minLength') || uses('Validators.maxLength');
  const unit = inputs.some(({ field }) => field.list) && counts ? '${unit}' : 'characters';
  const when = (validator: string, error: string, message: string): Fragment =>
    uses(validator) && `if (errors['${error}']) {\nreturn ${message};\n}`;
  const required = ['requiredText', 'requiredChoice'].find(uses) ?? 'Validators.required';

  return code`
    /** What to show under a control, once the user has been to it or has tried to save. */
    export function errorOf(control: AbstractControl): string {
      const { errors } = control;
      if (!errors || !control.touched) {
        return '';
      }
      ${unit !== 'characters' && "const unit = Array.isArray(control.value) ? 'items' : 'characters';"}
      ${when(required, 'required', "'This field is required.'")}
      ${when('Validators.email', 'email', "'Enter an email address, such as name@example.com.'")}
      ${when('Validators.minLength', 'minlength', `\`Use at least \${errors['minlength'].requiredLength} ${unit}.\``)}
      ${when('Validators.maxLength', 'maxlength', `\`Use at most \${errors['maxlength'].requiredLength} ${unit}.\``)}
      ${when('Validators.min', 'min', "`Enter ${errors['min'].min} or more.`")}
      ${when('Validators.max', 'max', "`Enter ${errors['max'].max} or less.`")}
      ${when('Validators.pattern', 'pattern', "'This is not in the expected format.'")}
      return String(errors['message'] ?? 'This is not valid.');
    }
  `;
}

function serverErrors({ inputs }: Feature): string {
  const renamed = inputs
    .map(({ control, path }) => ({ control, sent: path.map(({ name }) => name).join('.') }))
    .filter(({ control, sent }) => control.toLowerCase() !== sent.toLowerCase());
  const table = code`
    /** The API's names for the controls that are called otherwise. */
    const API_NAMES: Record<string, string | undefined> = {
      ${renamed.map(({ control, sent }) => `${control}: ${quote(sent)},`)}
    };
  `;
  const hasLists = inputs.some(({ field }) => field.list);

  return code`
    ${renamed.length > 0 && table}

    /** Puts the server's messages at their fields, and returns those that belong to none. */
    export function showServerErrors(form: FormGroup, failure: Failure): string[] {
      const unplaced: string[] = [];
      for (const [field, messages] of Object.entries(failure.fieldErrors)) {
        ${hasLists && '// A message about an item, such as tags[0], goes to its list.'}
        const wanted = field${hasLists && String.raw`.replace(/\[\d+\]$|\.\d+$/, '')`}.toLowerCase();
        const name = Object.keys(form.controls).find((key) => ${renamed.length ? '(API_NAMES[key] ?? key)' : 'key'}.toLowerCase() === wanted);
        const control = name ? form.get(name) : null;
        if (control?.enabled) {
          control.setErrors({ message: messages.join(' ') });
        } else {
          unplaced.push(...messages);
        }
      }
      return unplaced;
    }
  `;
}
