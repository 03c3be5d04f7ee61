import type { Refusal } from 'arch-lib/private';
import type { FormTexts } from './form-texts';

/** A control's errors by their key, as Reactive Forms hold them. */
export type Errors = Readonly<Record<string, unknown>>;

/** The message for the most pressing of a control's errors. */
export function errorMessage(errors: Errors, value: unknown, texts: FormTexts): string {
  const known = withReactiveKeys(errors);
  const key = [...Object.keys(texts.errors), ...Object.keys(known)].find((name) => known[name]);
  if (key === undefined) return texts.invalid;
  // A Signal Form keeps what a control's own `Validator` gave as the context of its error.
  const { fieldTree, context } = Object(known[key]) as Errors;
  const error = (fieldTree ? context : undefined) ?? known[key];
  const { message } = Object(error) as { message?: unknown };
  if (message && typeof message === 'string') return message;
  const text = Object.hasOwn(texts.errors, key) ? texts.errors[key] : undefined;
  if (typeof text === 'function') return text(error as never, value);
  return text ?? (typeof error === 'string' ? error : texts.invalid);
}

/** Says why a control cannot take its text, in whichever language the app has when it is read. */
export function refusal(errors: Errors | undefined, texts: () => FormTexts): Refusal | undefined {
  return (
    errors && {
      get message(): string {
        return errorMessage(errors, undefined, texts());
      },
    }
  );
}

/** Signal Forms name two errors otherwise. One text serves both kinds of form. */
function withReactiveKeys({ minLength, maxLength, ...others }: Errors): Errors {
  const renamed = (error: unknown, key: string): unknown => {
    const { message, [key]: requiredLength } = Object(error) as Errors;
    return error && { message, requiredLength };
  };
  return {
    minlength: renamed(minLength, 'minLength'),
    maxlength: renamed(maxLength, 'maxLength'),
    ...others,
  };
}
