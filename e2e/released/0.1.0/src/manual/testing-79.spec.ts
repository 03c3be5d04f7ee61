// The manual shows this spec failing, so here it must fail, and in the way that it shows.
const it = (name: string, body: () => Promise<void>) =>
  test(`finds the race in "${name}"`, () => expect(body()).rejects.toThrow("{ replay: '2:ok 1:ok' }"));

import { inject, Injectable, signal } from '@angular/core';
import { ViewModel } from 'arch-lib';
import { exploreRaces, testViewModel } from 'arch-lib/testing';
import { SearchProducts } from './products';

@Injectable()
class HandWritten extends ViewModel {
  private readonly searchProducts = inject(SearchProducts);
  readonly first = signal('');

  async search(text: string) {
    const result = await this.searchProducts.run(text);
    this.first.set(result.ok ? result.value[0].name : '');
  }
}

it('never ends on an older search', async () => {
  await exploreRaces((race) => {
    const search = race.fake(SearchProducts, (name) => [{ id: '1', name }]);
    const { viewModel } = testViewModel(HandWritten, { providers: [search.provider] });
    void viewModel.search('a');
    void viewModel.search('ab');
    return () => expect(viewModel.first()).not.toBe('a');
  });
});
