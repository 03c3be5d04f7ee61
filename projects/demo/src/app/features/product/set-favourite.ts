import { inject, Injectable } from '@angular/core';
import { EventBus, UseCase } from 'arch-lib';
import { type Observable, tap } from 'rxjs';
import { type Product, ProductChanged } from '../../shop/product';
import { ProductRepository } from '../../shop/product-repository';

type Change = Pick<Product, 'id' | 'favourite'>;

@Injectable()
export class SetFavourite extends UseCase<Change, Product> {
  private readonly products = inject(ProductRepository);
  private readonly bus = inject(EventBus);

  // Announced here and not in onSuccess: a write outlives its page, and its callbacks do not.
  protected execute({ id, favourite }: Change): Observable<Product> {
    return this.products
      .setFavourite(id, favourite)
      .pipe(tap((product) => this.bus.emit(new ProductChanged(product))));
  }
}
