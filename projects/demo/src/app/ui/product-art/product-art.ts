import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import type { Product } from '../../shop/product';
import { colours, decorations, drawings } from './drawings';

let nextId = 0;

/** Draws a product from its fields, so one that is made in the admin has a picture too. */
@Component({
  selector: 'app-product-art',
  templateUrl: './product-art.html',
  styleUrl: './product-art.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '[style.--glaze]': 'colour()' },
})
export class ProductArt {
  readonly product = input.required<Product>();

  protected readonly clipId = `product-art-${nextId++}`;
  protected readonly colour = computed(() => colours[this.product().glaze]);
  protected readonly drawing = computed(() => drawings[this.product().shape]);
  protected readonly decoration = computed(() => decorations[this.product().finish]);
}
