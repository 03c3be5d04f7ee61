import { NgTemplateOutlet } from '@angular/common';
import {
  afterNextRender,
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  contentChild,
  ElementRef,
  inject,
  Injector,
  input,
  TemplateRef,
} from '@angular/core';
import { FORM_TEXTS } from '../texts/form-texts';
import { FieldGroup } from './field-group';
import { FieldRow } from './field-row';
import { rowList, type RowSource } from './row-list';

/**
 * A list of values with a control for each, and buttons that add and remove one.
 *
 * @example
 * <arch-rows label="Tags" [array]="form.controls.tags">
 *   <ng-template let-row><input type="text" [formControl]="row" /></ng-template>
 * </arch-rows>
 */
@Component({
  selector: 'arch-rows',
  imports: [FieldGroup, FieldRow, NgTemplateOutlet],
  template: `
    <fieldset
      [archGroup]="array()"
      [label]="label()"
      [optional]="optional()"
      [disabled]="list().isDisabled"
    >
      @for (row of list().rows; track row) {
        @let name = texts().row(label(), $index + 1);
        <arch-row [control]="row" [name]="name">
          <ng-container
            *ngTemplateOutlet="template(); context: { $implicit: row, index: $index }"
          />
          <button
            type="button"
            class="arch-button"
            [attr.aria-label]="texts().removeRow(name)"
            (click)="list().remove($index); adder.focus()"
          >
            {{ texts().remove }}
          </button>
        </arch-row>
      }
      <button #adder type="button" class="arch-button" (click)="add()">
        {{ texts().addRow(label()) }}
      </button>
    </fieldset>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ArchRows<T> {
  readonly label = input.required<string>();
  readonly array = input.required<RowSource<T>>();
  /** The value of a new row, in a Signal Form. A `rowArray` makes its own. */
  readonly blank = input<NoInfer<T>>();
  readonly optional = input(false, { transform: booleanAttribute });

  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly injector = inject(Injector);
  protected readonly texts = inject(FORM_TEXTS);
  protected readonly template = contentChild.required(TemplateRef);
  protected readonly list = rowList(this.array);

  protected add(): void {
    this.list().add(this.blank());
    afterNextRender(() => this.focusLastRow(), { injector: this.injector });
  }

  private focusLastRow(): void {
    this.host
      .querySelector<HTMLElement>('arch-row:last-of-type :is(input, select, textarea)')
      ?.focus();
  }
}
