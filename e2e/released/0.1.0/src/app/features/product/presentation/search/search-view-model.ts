import { inject, Injectable, signal } from '@angular/core';
import { query, ViewModel, withDebounce } from 'arch-lib';
import { SearchProducts } from '../../domain/search-products';

@Injectable()
export class SearchViewModel extends ViewModel {
  readonly text = signal('');
  readonly found = query(inject(SearchProducts), {
    input: this.text,
    keepPrevious: true,
    use: [withDebounce(300)],
  });
}
