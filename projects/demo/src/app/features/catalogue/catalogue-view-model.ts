import { inject, Injectable } from '@angular/core';
import { EventBus, liveData, pager, ViewModel, withDebounce } from 'arch-lib';
import { ProductChanged, type Shape } from '../../shop/product';
import { SearchProducts } from './search-products';

@Injectable()
export class CatalogueViewModel extends ViewModel {
  readonly text = liveData('');
  readonly shape = liveData<Shape | undefined>(undefined);

  readonly products = pager(inject(SearchProducts), {
    key: ({ id }) => id,
    filter: () => ({ text: this.text().trim(), shape: this.shape() }),
    keepPrevious: true,
    use: [withDebounce(250)],
  });

  override onInit(): void {
    // While a product page covers this one, the events wait for its return.
    inject(EventBus).listen(ProductChanged, ({ product }) =>
      this.products.update((rows) => rows.map((row) => (row.id === product.id ? product : row))),
    );
  }

  clearSearch(): void {
    this.text.set('');
    this.shape.set(undefined);
  }
}
