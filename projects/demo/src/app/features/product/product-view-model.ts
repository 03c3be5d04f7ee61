import { computed, inject, Injectable } from '@angular/core';
import { AppStatus, command, query, ViewModel, withGlobalFailure, withOptimistic } from 'arch-lib';
import { productPath } from '../../paths';
import { Basket } from '../../shop/basket';
import type { Product } from '../../shop/product';
import { GetProduct } from './get-product';
import { SetFavourite } from './set-favourite';

@Injectable()
export class ProductViewModel extends ViewModel {
  private readonly basket = inject(Basket);
  private readonly status = inject(AppStatus);

  readonly product = query(inject(GetProduct), { input: productPath.signals().params.id });

  /** Shows at once. Clicks reach the server in order, and one that fails is taken back alone. */
  private readonly setFavourite = command(inject(SetFavourite), {
    use: [
      withOptimistic(this.product, (product, { favourite }) => ({ ...product, favourite })),
      withGlobalFailure(),
    ],
  });

  readonly inBasket = computed(() => {
    const product = this.product.value();
    return product ? this.basket.quantityOf(product) : 0;
  });

  toggleFavourite({ id, favourite }: Product): void {
    void this.setFavourite.run({ id, favourite: !favourite });
  }

  addToBasket(product: Product): void {
    if (this.inBasket() < product.stock) this.basket.add(product);
    else this.status.info('There are no more in stock.');
  }
}
