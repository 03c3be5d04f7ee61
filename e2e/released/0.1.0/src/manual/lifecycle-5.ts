import { inject, Injectable } from '@angular/core';
import { query, type StartCause, ViewModel } from 'arch-lib';
import { SearchProducts } from './products';

@Injectable()
export class CatalogueViewModel extends ViewModel {
  readonly products = query(inject(SearchProducts), { input: () => '' });

  override onStart(cause: StartCause) {
    if (cause === 'foreground') void this.products.reload({ silent: true });
  }
}
