import { inject, Injectable } from '@angular/core';
import { type Topics, WriteUseCase } from 'arch-lib/cache';
import type { Observable } from 'rxjs';
import type { Product } from '../../shop/product';
import { ProductRepository } from '../../shop/product-repository';
import { PRODUCT_TOPIC } from '../admin/product/domain/product-topic';

type Change = Pick<Product, 'id' | 'favourite'>;

@Injectable()
export class SetFavourite extends WriteUseCase<Change, Product> {
  private readonly products = inject(ProductRepository);

  protected changes({ id }: Change): Topics {
    return PRODUCT_TOPIC.one(id);
  }

  protected execute({ id, favourite }: Change): Observable<Product> {
    return this.products.setFavourite(id, favourite);
  }
}
