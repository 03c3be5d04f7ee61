import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import type { Address, Delivery } from '../shop/order';
import { ArrivalPipe } from './arrival-pipe';

@Component({
  selector: 'app-order-details',
  imports: [ArrivalPipe],
  template: `
    <dl class="panel">
      <div>
        <dt>Address</dt>
        <dd>{{ address().name }}</dd>
        <dd>{{ address().street }}</dd>
        <dd>{{ address().postcode }} {{ address().city }}</dd>
      </div>
      <div>
        <dt>Delivery</dt>
        <dd class="method">{{ delivery().id }}</dd>
        <dd>{{ delivery() | arrival }}</dd>
      </div>
    </dl>
  `,
  styles: `
    dl {
      display: grid;
      grid-template-columns: repeat(auto-fit, minmax(11rem, 1fr));
      gap: 1rem;
      margin: 0;
    }

    dt {
      font-weight: 700;
    }

    dd {
      margin: 0;
      color: var(--muted);
    }

    .method {
      text-transform: capitalize;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class OrderDetails {
  readonly address = input.required<Address>();
  readonly delivery = input.required<Delivery>();
}
