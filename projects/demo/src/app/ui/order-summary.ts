import { CurrencyPipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import type { Delivery, Line } from '../shop/order';
import { ProductArt } from './product-art/product-art';

@Component({
  selector: 'app-order-summary',
  imports: [CurrencyPipe, ProductArt],
  template: `
    <section class="panel" aria-labelledby="summary">
      <h2 id="summary">Summary</h2>
      <ul class="plain-list">
        @for (line of lines(); track line.product.id) {
          <li>
            <app-product-art [product]="line.product" />
            <span class="what">{{ line.quantity }} × {{ line.product.name }}</span>
            <span>{{ line.quantity * line.product.price | currency }}</span>
          </li>
        }
      </ul>
      <p>
        <span class="what">Delivery</span>
        @if (delivery(); as delivery) {
          <span>{{ delivery.price | currency }}</span>
        } @else {
          <span class="muted">Not yet known</span>
        }
      </p>
      <p class="total"><span class="what">Total</span>{{ total() | currency }}</p>
    </section>
  `,
  styles: `
    li,
    p {
      display: flex;
      align-items: center;
      gap: 0.75rem;
      margin: 0.75rem 0 0;
      font-size: 0.9375rem;
    }

    app-product-art {
      flex: none;
      width: 3rem;
      border-radius: 0.5rem;
    }

    .what {
      flex: 1;
      min-width: 0;
    }

    .total {
      padding-top: 0.75rem;
      border-top: 1px solid var(--line);
      font-size: 1.125rem;
      font-weight: 700;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class OrderSummary {
  readonly lines = input.required<readonly Line[]>();
  readonly delivery = input<Delivery>();

  protected readonly total = computed(() =>
    this.lines().reduce(
      (sum, { product, quantity }) => sum + product.price * quantity,
      this.delivery()?.price ?? 0,
    ),
  );
}
