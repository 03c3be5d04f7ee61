import { Directive, forwardRef, signal } from '@angular/core';
import { type ControlValueAccessor, NG_VALUE_ACCESSOR } from '@angular/forms';

/**
 * Lets a checkbox hold `null` until it is clicked, so that a value that was never set stays so.
 * With `[formField]` alone, its field must be a plain boolean.
 *
 * @example
 * <input type="checkbox" archNullable [formField]="form.archived" />
 */
@Directive({
  selector: 'input[type=checkbox][archNullable]',
  host: {
    '[checked]': 'isChecked()',
    '[disabled]': 'isDisabled()',
    '(change)': 'toggle($event)',
    '(blur)': 'onTouched?.()',
  },
  providers: [
    { provide: NG_VALUE_ACCESSOR, useExisting: forwardRef(() => ArchNullable), multi: true },
  ],
})
export class ArchNullable implements ControlValueAccessor {
  protected readonly isChecked = signal(false);
  protected readonly isDisabled = signal(false);
  protected onTouched?: () => void;
  private onChange?: (value: boolean) => void;

  writeValue(value: boolean | null): void {
    this.isChecked.set(!!value);
  }

  registerOnChange(listener: (value: boolean) => void): void {
    this.onChange = listener;
  }

  registerOnTouched(listener: () => void): void {
    this.onTouched = listener;
  }

  setDisabledState(isDisabled: boolean): void {
    this.isDisabled.set(isDisabled);
  }

  protected toggle({ target }: Event): void {
    const { checked } = target as HTMLInputElement;
    this.isChecked.set(checked);
    this.onChange?.(checked);
  }
}
