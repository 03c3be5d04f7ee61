import { CurrencyPipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { Basket } from '../../../shop/basket';
import { Icon } from '../../../ui/icon';
import { ProductArt } from '../../../ui/product-art/product-art';
import { CheckoutFrame } from '../checkout-frame';

@Component({
  selector: 'app-basket-page',
  imports: [CheckoutFrame, CurrencyPipe, Icon, ProductArt, RouterLink],
  template: `
    <app-checkout-frame heading="Your basket">
      <ul class="plain-list">
        @for (line of basket.lines(); track line.product.id) {
          @let product = line.product;
          <li>
            <app-product-art [product]="product" />
            <p>
              <strong>{{ product.name }}</strong>
              <span class="muted">{{ product.price | currency }} each</span>
            </p>
            <div class="quantity">
              <button
                type="button"
                class="btn round"
                [attr.aria-label]="'One fewer of ' + product.name"
                (click)="basket.add(product, -1)"
              >
                <app-icon name="minus" />
              </button>
              <output>{{ line.quantity }}</output>
              <button
                type="button"
                class="btn round"
                [attr.aria-label]="'One more of ' + product.name"
                [attr.aria-disabled]="line.quantity >= product.stock"
                (click)="basket.add(product)"
              >
                <app-icon name="plus" />
              </button>
            </div>
          </li>
        }
      </ul>
      <div class="button-row"><a class="btn solid" routerLink="../address">Continue</a></div>
    </app-checkout-frame>
  `,
  styles: `
    li {
      display: grid;
      grid-template-columns: clamp(4rem, 12cqi, 6rem) minmax(0, 1fr) auto;
      align-items: center;
      gap: 1rem;
      margin-bottom: 1rem;
      padding-bottom: 1rem;
      border-bottom: 1px solid var(--line);
    }

    p {
      margin: 0;
    }

    strong {
      display: block;
    }

    .quantity {
      display: flex;
      align-items: center;
    }

    output {
      min-width: 2rem;
      text-align: center;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BasketPage {
  protected readonly basket = inject(Basket);
}
