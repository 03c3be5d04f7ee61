import { inject, Injectable } from '@angular/core';
import { EventBus, query, ViewModel } from 'arch-lib';
import { SearchProducts } from './products';

export class ProductSaved {
  constructor(readonly id: string) {}
}

@Injectable()
export class ListViewModel extends ViewModel {
  readonly products = query(inject(SearchProducts), { input: () => '' });

  override onInit() {
    inject(EventBus).listen(ProductSaved, () => this.products.reload({ silent: true }));
  }
}
