import {
  afterNextRender,
  Directive,
  ElementRef,
  forwardRef,
  inject,
  input,
  LOCALE_ID,
  signal,
  untracked,
} from '@angular/core';
import {
  type ControlValueAccessor,
  NG_VALIDATORS,
  NG_VALUE_ACCESSOR,
  type ValidationErrors,
  type Validator,
} from '@angular/forms';
import { type Errors, refusal } from '../texts/error-message';
import { FORM_TEXTS } from '../texts/form-texts';
import { isExact, Notation } from './notation';

type Value = number | string | null;

/**
 * Has a text input read and write a number as the app's `LOCALE_ID` does. Other text is the error
 * `parse`. Its value is a number or `null`. That of a `decimal` is text with a point, or `''`.
 *
 * @example
 * <input archNumber formControlName="weight" />
 * <input archNumber="integer" formControlName="stock" />
 */
@Directive({
  selector: 'input[archNumber]',
  host: { '(input)': 'take()', '(blur)': 'leave()' },
  providers: [
    { provide: NG_VALUE_ACCESSOR, multi: true, useExisting: forwardRef(() => ArchNumber) },
    { provide: NG_VALIDATORS, multi: true, useExisting: forwardRef(() => ArchNumber) },
  ],
})
export class ArchNumber implements ControlValueAccessor, Validator {
  readonly archNumber = input<'' | 'integer' | 'decimal'>('');

  private readonly box = inject<ElementRef<HTMLInputElement>>(ElementRef).nativeElement;
  private readonly notation = new Notation(inject(LOCALE_ID));
  private readonly texts = inject(FORM_TEXTS);
  private readonly errors = signal<ValidationErrors | null>(null);
  private onChange?: (value: Value) => void;
  private onTouched?: () => void;

  constructor() {
    afterNextRender(() => {
      if (!this.box.hasAttribute('inputmode') && hasKeypadWithMinus())
        this.box.setAttribute('inputmode', 'decimal');
    });
  }

  writeValue(value: Value | undefined): void {
    untracked(() => {
      const [shown, errors] = this.read();
      this.errors.set(null);
      // "12," is on its way to "12,5".
      if (!errors && shown === value) return;
      const text = String(value ?? '');
      this.box.value = isNaN(Number(text)) ? text : this.notation.write(text);
    });
  }

  registerOnChange(onChange: (value: Value) => void): void {
    this.onChange = onChange;
  }

  registerOnTouched(onTouched: () => void): void {
    this.onTouched = onTouched;
  }

  setDisabledState(isDisabled: boolean): void {
    this.box.disabled = isDisabled;
  }

  validate(): ValidationErrors | null {
    return this.errors();
  }

  protected take(): void {
    const [value, errors] = this.read();
    this.errors.set(errors ? { parse: refusal(errors, this.texts) } : null);
    this.onChange?.(value);
  }

  protected leave(): void {
    // A phone's keypad has only the decimal sign of its own region, which may be the refused one.
    if (this.errors() && this.box.getAttribute('inputmode') === 'decimal')
      this.box.setAttribute('inputmode', 'text');
    this.onTouched?.();
  }

  private read(): [Value, Errors?] {
    const [kind, text, { notation }] = [this.archNumber(), this.box.value, this];
    const blank = kind === 'decimal' ? '' : null;
    if (!text.trim()) return [blank];
    const { plain, or } = notation.read(text) ?? {};
    if (!plain || (kind === 'decimal' && /e/i.test(plain)))
      return [blank, { number: { example: kind === 'integer' ? '1250' : notation.write('12.5') } }];
    if (or && kind !== 'integer')
      return [blank, { ambiguousNumber: { whole: plain, fraction: notation.write(or) } }];
    if (kind === 'decimal') return [plain];
    // "1.000" may be meant as a thousand.
    if (kind === 'integer' && plain.includes('.')) return [blank, { wholeNumber: true }];
    return isExact(plain) ? [Number(plain) || 0] : [blank, { tooManyDigits: true }];
  }
}

/** That of iOS has none, and only there does this property exist. */
function hasKeypadWithMinus(): boolean {
  return !(globalThis.CSS as Partial<typeof CSS> | undefined)?.supports?.(
    '-webkit-touch-callout',
    'none',
  );
}
