import {
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  forwardRef,
  inject,
  input,
  signal,
} from '@angular/core';
import { type ControlValueAccessor, NG_VALUE_ACCESSOR } from '@angular/forms';

/**
 * Fills a `<select>`, whose value is then one of the options or `null`. With `[formField]` alone,
 * a select can only hold a string.
 *
 * @example
 * <select [formField]="form.done" [archOptions]="[true, false]" [labels]="{ true: 'Yes', false: 'No' }"></select>
 */
@Component({
  selector: 'select[archOptions]',
  template: `
    <option value="" [selected]="chosen() === null">{{ none() }}</option>
    @for (option of shown(); track option) {
      <option [value]="option" [selected]="option === chosen()">{{ labelOf(option) }}</option>
    }
  `,
  host: {
    '[disabled]': 'isDisabled()',
    '(change)': 'choose()',
    '(blur)': 'onTouched?.()',
  },
  providers: [
    { provide: NG_VALUE_ACCESSOR, useExisting: forwardRef(() => ArchOptions), multi: true },
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ArchOptions<T extends string | number | boolean> implements ControlValueAccessor {
  readonly archOptions = input.required<readonly T[]>();
  /** What to show for each option. By default, the option itself. */
  readonly labels = input<Readonly<Partial<Record<string, string>>>>();
  /** What to show for `null`. */
  readonly none = input('—');

  private readonly select = inject<ElementRef<HTMLSelectElement>>(ElementRef).nativeElement;
  protected readonly chosen = signal<T | null>(null);
  protected readonly isDisabled = signal(false);
  /** A value that is not among the options, as from a newer server, is shown and kept. */
  protected readonly shown = computed(() => {
    const [options, chosen] = [this.archOptions(), this.chosen()];
    return chosen === null || options.includes(chosen) ? options : [...options, chosen];
  });
  protected onTouched?: () => void;
  private onChange?: (value: T | null) => void;

  writeValue(value: T | null | undefined): void {
    this.chosen.set(value ?? null);
  }

  registerOnChange(listener: (value: T | null) => void): void {
    this.onChange = listener;
  }

  registerOnTouched(listener: () => void): void {
    this.onTouched = listener;
  }

  setDisabledState(isDisabled: boolean): void {
    this.isDisabled.set(isDisabled);
  }

  protected labelOf(option: T): string {
    const label = this.labels()?.[String(option)];
    return typeof label === 'string' ? label : String(option);
  }

  protected choose(): void {
    const value = this.shown()[this.select.selectedIndex - 1] ?? null;
    this.chosen.set(value);
    this.onChange?.(value);
  }
}
