import { ChangeDetectionStrategy, Component, DOCUMENT, inject } from '@angular/core';
import { Router } from '@angular/router';
import { CheckoutFrame } from '../checkout-frame';
import { CheckoutViewModel } from '../checkout-view-model';

@Component({
  selector: 'app-address-page',
  imports: [CheckoutFrame],
  template: `
    <app-checkout-frame heading="Where should it go?">
      <form method="dialog" novalidate (submit)="vm.dispatch({ type: 'addressSubmitted' })">
        @for (field of fields; track field.name) {
          @let isMissing = vm.state().showsErrors && vm.missingFields().includes(field.name);
          <div [class]="field.name">
            <label [for]="field.name">{{ field.label }}</label>
            <input
              #input
              class="input"
              required
              [id]="field.name"
              [autocomplete]="field.autocomplete"
              [value]="vm.state().address[field.name]"
              [attr.aria-invalid]="isMissing"
              [attr.aria-describedby]="field.name + '-error'"
              (input)="vm.dispatch({ type: 'typed', field: field.name, value: input.value })"
            />
            <p [id]="field.name + '-error'">{{ isMissing ? 'Required.' : '' }}</p>
          </div>
        }
        <div><button type="submit" class="btn solid">Continue</button></div>
      </form>
    </app-checkout-frame>
  `,
  styles: `
    form {
      display: grid;
      grid-template-columns: 1fr 2fr;
      gap: 0.25rem 1rem;
    }

    form > :not(.postcode, .city) {
      grid-column: span 2;
    }

    button {
      margin-top: 0.5rem;
    }

    label {
      display: block;
      margin-bottom: 0.25rem;
      font-weight: 600;
    }

    p {
      min-height: 1.5em;
      margin: 0.125rem 0 0;
      color: var(--bad);
      font-size: 0.875rem;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class AddressPage {
  protected readonly vm = inject(CheckoutViewModel);
  protected readonly fields = [
    { name: 'name', label: 'Name', autocomplete: 'name' },
    { name: 'street', label: 'Street and number', autocomplete: 'address-line1' },
    { name: 'postcode', label: 'Postcode', autocomplete: 'postal-code' },
    { name: 'city', label: 'City', autocomplete: 'address-level2' },
  ] as const;

  constructor() {
    const router = inject(Router);
    const document = inject(DOCUMENT);
    const { events } = this.vm;
    events.ofType('addressAccepted').listen(() => router.navigateByUrl('/checkout/delivery'));
    events.ofType('addressRefused').listen(({ field }) => document.getElementById(field)?.focus());
  }
}
