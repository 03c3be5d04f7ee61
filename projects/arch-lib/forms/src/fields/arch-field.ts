import {
  type AfterViewChecked,
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  contentChild,
  inject,
  input,
} from '@angular/core';
import { NgControl } from '@angular/forms';
import { FORM_TEXTS } from '../texts/form-texts';
import { DescribedControl } from './described-control';

/**
 * Gives the first `input`, `select` or `textarea` in it a label, a hint and a line for its error.
 *
 * @example
 * <arch-field label="Notes" optional><textarea formControlName="notes"></textarea></arch-field>
 */
@Component({
  selector: 'arch-field',
  template: `
    @let id = field.id();
    @if (!field.isCheckbox()) {
      <label [attr.for]="id">{{ label() }}</label>
      @if (optional()) {
        <span class="arch-hint">{{ texts().optional }}</span>
      }
    }
    <ng-content />
    @if (field.isCheckbox()) {
      <label [attr.for]="id">{{ label() }}</label>
    }
    @if (hint()) {
      <p class="arch-hint" [attr.id]="id && id + '-hint'">{{ hint() }}</p>
    }
    <p class="arch-error" [attr.id]="id && id + '-error'">{{ field.error() }}</p>
  `,
  host: { class: 'arch-field' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ArchField implements AfterViewChecked {
  readonly label = input.required<string>();
  /** Says beside the label that the field may stay empty. */
  readonly optional = input(false, { transform: booleanAttribute });
  /** Help that is shown under the control, and read out with it. */
  readonly hint = input<string>();

  private readonly bound = contentChild(NgControl);
  protected readonly texts = inject(FORM_TEXTS);
  protected readonly field = new DescribedControl(() => ({
    parts: this.hint() ? ['hint', 'error'] : ['error'],
  }));

  ngAfterViewChecked(): void {
    this.field.find(this.bound()?.control);
  }
}
