import { FormControl, type ValidatorFn } from '@angular/forms';
import {
  metadata,
  type PathKind,
  REQUIRED,
  type SchemaPath,
  type SchemaPathRules,
  validate,
} from '@angular/forms/signals';

/**
 * Applies validators of `arch-lib/forms`, or others that read only a value, in the schema of a
 * Signal Form. A field is marked as required while they give `required` for `null`.
 *
 * @example
 * validateWith(path.title, requiredText);
 * validateWith(path.stock, wholeNumber, greaterThan(0));
 */
export function validateWith<Value, Kind extends PathKind = PathKind.Root>(
  path: SchemaPath<Value, SchemaPathRules.Supported, Kind>,
  ...validators: ValidatorFn[]
): void {
  for (const validator of validators) {
    metadata(path, REQUIRED, () => demandsValue(validator));
    validate(path, ({ value }) =>
      Object.entries<unknown>(
        validator(new FormControl({ value: value(), disabled: false })) ?? {},
      ).map(([kind, detail]) => ({
        ...(typeof detail === 'string' ? { message: detail } : (detail as object)),
        kind,
      })),
    );
  }
}

function demandsValue(validator: ValidatorFn): boolean {
  try {
    return !!validator(new FormControl(null))?.['required'];
  } catch {
    // The app's own validator may count on a value.
    return false;
  }
}
