import { inject, Injectable } from '@angular/core';
import { liveData, pager, ViewModel, withDebounce } from 'arch-lib';
import type { Shape } from '../../shop/product';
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

  clearSearch(): void {
    this.text.set('');
    this.shape.set(undefined);
  }
}
