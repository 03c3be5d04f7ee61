import { NgTemplateOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  Injector,
  TemplateRef,
  afterNextRender,
  contentChild,
  inject,
  input,
  viewChild,
  viewChildren,
} from '@angular/core';
import { MatButtonModule } from '@angular/material/button';
import { MatError, MatFormFieldModule } from '@angular/material/form-field';
import { RowSource, rowList } from 'arch-lib/forms';

/** A list of values in a form: its template once for each, and buttons that add and remove one. */
@Component({
  selector: 'app-value-rows',
  imports: [MatButtonModule, MatFormFieldModule, NgTemplateOutlet],
  templateUrl: './value-rows.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ValueRows<T> {
  readonly label = input.required<string>();
  readonly array = input.required<RowSource<T>>();
  /** The value of a new row, in a Signal Form. */
  readonly blank = input<NoInfer<T>>();
  /** The message about the list as a whole. */
  readonly error = input('');

  private readonly injector = inject(Injector);
  private readonly rowElements = viewChildren<ElementRef<HTMLElement>>('rowElement');
  private readonly adder = viewChild.required('adder', { read: ElementRef<HTMLElement> });

  protected readonly template = contentChild.required(TemplateRef);
  protected readonly message = viewChild.required(MatError);
  protected readonly list = rowList(this.array);

  protected add(): void {
    this.list().add(this.blank());
    afterNextRender(() => this.focusLastRow(), { injector: this.injector });
  }

  protected remove(index: number): void {
    this.list().remove(index);
    this.adder().nativeElement.focus();
  }

  private focusLastRow(): void {
    const [last] = this.rowElements().slice(-1);
    last?.nativeElement.querySelector<HTMLElement>('input, textarea')?.focus();
  }
}
