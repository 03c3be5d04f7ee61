import {
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  input,
} from '@angular/core';
import { FORM_TEXTS } from '../texts/form-texts';
import { type AnyControl, ControlStates } from './control-states';
import { ElementIds } from './element-ids';

/** The legend and the error of several controls that make one value. */
@Component({
  selector: 'fieldset[archGroup]',
  template: `
    <legend>{{ label() }}</legend>
    @if (optional()) {
      <span class="arch-hint">{{ texts().optional }}</span>
    }
    <ng-content />
    <p class="arch-error" [id]="errorId">{{ error() }}</p>
  `,
  host: {
    class: 'arch-field',
    tabindex: '-1',
    '[class.arch-invalid]': 'error()',
    '[attr.aria-describedby]': 'errorId',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FieldGroup {
  readonly control = input.required<AnyControl | null | undefined>({ alias: 'archGroup' });
  readonly label = input.required<string>();
  readonly optional = input.required<boolean>();

  private readonly states = inject(ControlStates);
  private readonly host = inject<ElementRef<Element>>(ElementRef).nativeElement;
  protected readonly texts = inject(FORM_TEXTS);
  protected readonly errorId = `${inject(ElementIds).of(this.host)}-error`;
  protected readonly error = computed(() => {
    const control = this.control();
    return control ? this.states.errorOf(control) : '';
  });
}
