import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  linkedSignal,
  signal,
} from '@angular/core';
import { type ControlValueAccessor, NgControl } from '@angular/forms';
import { FieldGroup } from './field-group';

/**
 * A group of checkboxes, whose value is the list of the chosen options.
 *
 * @example
 * <arch-choices label="Colours" formControlName="colours" [options]="['red', 'blue']" />
 */
@Component({
  selector: 'arch-choices',
  imports: [FieldGroup],
  template: `
    <fieldset
      [archGroup]="bound.control"
      [label]="label()"
      [optional]="optional()"
      [disabled]="isDisabled()"
      (focusout)="leave($event)"
    >
      @for (option of shown(); track option) {
        <label class="arch-choice">
          <input
            #box
            type="checkbox"
            [checked]="chosen().includes(option)"
            (change)="toggle(option, box.checked)"
          />
          {{ labelOf(option) }}
        </label>
      }
    </fieldset>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ArchChoices<T extends string | number> implements ControlValueAccessor {
  readonly label = input.required<string>();
  readonly options = input.required<readonly T[]>();
  /** What to show for each option. By default, the option itself. */
  readonly labels = input<Readonly<Partial<Record<T, string>>>>();
  readonly optional = input(false, { transform: booleanAttribute });

  protected readonly bound = inject(NgControl, { self: true });
  protected readonly chosen = signal<readonly T[]>([]);
  /** A value that is not among the options, as from a newer server, has a box too, and keeps it. */
  private readonly held = linkedSignal<readonly T[], readonly T[]>({
    source: this.chosen,
    computation: (chosen, before) => [...new Set([...(before?.value ?? []), ...chosen])],
  });
  protected readonly shown = computed(() => [...new Set([...this.options(), ...this.held()])]);
  protected readonly isDisabled = signal(false);
  private onChange?: (value: T[]) => void;
  private onTouched?: () => void;

  constructor() {
    this.bound.valueAccessor = this;
  }

  writeValue(value: readonly T[] | null): void {
    this.chosen.set(value ?? []);
  }

  registerOnChange(listener: (value: T[]) => void): void {
    this.onChange = listener;
  }

  registerOnTouched(listener: () => void): void {
    this.onTouched = listener;
  }

  setDisabledState(isDisabled: boolean): void {
    this.isDisabled.set(isDisabled);
  }

  protected labelOf(option: T): string | T {
    const label = this.labels()?.[option];
    return typeof label === 'string' ? label : option;
  }

  /** By the box's state, since a change from before hydration may be told twice. */
  protected toggle(option: T, isChosen = !this.chosen().includes(option)): void {
    const others = this.chosen().filter((entry) => entry !== option);
    const value = isChosen ? [...others, option] : others;
    this.chosen.set(value);
    this.onChange?.(value);
    this.onTouched?.();
  }

  protected leave({ currentTarget, relatedTarget }: FocusEvent): void {
    if (relatedTarget && !(currentTarget as Node).contains(relatedTarget as Node))
      this.onTouched?.();
  }
}
