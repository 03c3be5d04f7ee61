import { CurrencyPipe } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  computed,
  type ElementRef,
  input,
  output,
  viewChild,
} from '@angular/core';
import { RouterLink } from '@angular/router';
import { productPath } from '../../paths';
import type { Product } from '../../shop/product';
import { Icon } from '../../ui/icon';
import { ProductArt } from '../../ui/product-art/product-art';

@Component({
  selector: 'app-product-card',
  imports: [CurrencyPipe, Icon, ProductArt, RouterLink],
  template: `
    <a #anchor [routerLink]="link()" (click)="opened.emit()">
      <app-product-art [product]="product()" />
      <strong>{{ product().name }}</strong>
      <span class="muted">{{ product().price | currency }}</span>
      @if (!product().stock) {
        <span class="badge sold-out">Sold out</span>
      }
      @if (product().favourite) {
        <app-icon class="badge" name="heart" role="img" aria-label="Favourite" />
      }
    </a>
  `,
  styles: `
    a {
      position: relative;
      display: grid;
      grid-template-columns: minmax(0, 1fr);
      border-radius: var(--radius) var(--radius) 0.25rem 0.25rem;
      color: inherit;
      font-size: 0.9375rem;
      outline-offset: 4px;
      text-decoration: none;

      &:hover {
        --zoom: 1.06;
      }
    }

    app-product-art {
      margin-bottom: 0.5rem;
      opacity: var(--art-opacity, 1);
      transition: opacity 0.2s;
    }

    .badge {
      position: absolute;
      top: 0.625rem;
      border-radius: 1rem;
      background: var(--surface);
    }

    .sold-out {
      left: 0.625rem;
      padding: 0.125rem 0.625rem;
      font-size: 0.75rem;
      font-weight: 600;
    }

    app-icon {
      right: 0.625rem;
      padding: 0.375rem;
      color: var(--bad);
      fill: currentColor;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ProductCard {
  readonly product = input.required<Product>();
  readonly opened = output();

  protected readonly link = computed(() => productPath.link({ id: this.product().id }));
  private readonly anchor = viewChild.required<ElementRef<HTMLElement>>('anchor');

  focus(): void {
    this.anchor().nativeElement.focus({ preventScroll: true });
  }
}
