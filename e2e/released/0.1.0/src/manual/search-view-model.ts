// search-view-model.ts
import { inject, Injectable, signal } from '@angular/core';
import { query, ViewModel, withDebounce, withRetry, withTimeout } from 'arch-lib';
import { SearchProducts } from './products';

@Injectable()
export class SearchViewModel extends ViewModel {
  readonly text = signal('');
  readonly found = query(inject(SearchProducts), {
    input: this.text,
    keepPrevious: true,
    use: [withDebounce(300), withRetry(), withTimeout(5000)],
  });
}
