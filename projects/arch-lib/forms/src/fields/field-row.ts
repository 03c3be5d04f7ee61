import { type AfterViewChecked, ChangeDetectionStrategy, Component, input } from '@angular/core';
import type { AnyControl } from './control-states';
import { DescribedControl } from './described-control';

/** One row of `<arch-rows>`: it names the row's control, and shows its error. */
@Component({
  selector: 'arch-row',
  template: `
    <div class="arch-row"><ng-content /></div>
    <p class="arch-error" [attr.id]="field.id() && field.id() + '-error'">{{ field.error() }}</p>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FieldRow implements AfterViewChecked {
  readonly control = input.required<AnyControl>();
  readonly name = input.required<string>();

  protected readonly field = new DescribedControl(() => ({ parts: ['error'], name: this.name() }));

  ngAfterViewChecked(): void {
    this.field.find(this.control());
  }
}
