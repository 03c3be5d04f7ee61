import { effect } from '@angular/core';
import { exploreRaces, fakeUseCase, flush, testViewModel } from 'arch-lib/testing';
import { of } from 'rxjs';
import { ProductRepository } from '../../shop/product-repository';
import { sampleProduct } from '../../testing/sample-product';
import { SetFavourite } from '../product/set-favourite';
import { CatalogueViewModel } from './catalogue-view-model';
import { SearchProducts } from './search-products';

describe('CatalogueViewModel', () => {
  beforeEach(() => jest.useFakeTimers());

  async function type(viewModel: CatalogueViewModel, text: string, pause: number) {
    viewModel.text.set(text);
    await flush();
    jest.advanceTimersByTime(pause);
    await flush();
  }

  it('searches once, after a pause in the typing', async () => {
    const search = fakeUseCase(SearchProducts);
    const { viewModel } = testViewModel(CatalogueViewModel, { providers: [search.provider] });
    await flush();

    await type(viewModel, 'm', 200);
    await type(viewModel, 'mu', 200);
    await type(viewModel, 'mug ', 250);

    expect(search.calls.map(({ input, status }) => [input.filter.text, status])).toEqual([
      ['', 'aborted'],
      ['mug', 'pending'],
    ]);
  });

  it('never mixes two searches, however their replies end', async () => {
    const { orders, exhaustive } = await exploreRaces(async (race) => {
      const search = race.fake(SearchProducts, ({ filter, page }) => ({
        items: [sampleProduct({ id: page, name: `${filter.text || 'all'} ${page}` })],
        hasMore: page < 2,
      }));
      const { viewModel, injector } = testViewModel(CatalogueViewModel, {
        providers: [search.provider],
      });
      const { products } = viewModel;
      const names = () =>
        products
          .items()
          .map(({ name }) => name)
          .join();
      await flush();
      await search.lastCall.resolve({ items: [sampleProduct({ name: 'all 1' })], hasMore: true });

      // The user stays at the end of the list, which asks for more whenever it can.
      const scroll = () => products.items().length && void products.loadMore();
      effect(scroll, { injector });
      await flush();
      await type(viewModel, 'mug', 250);

      return {
        always: () => expect(['all 1', 'mug 1', 'mug 1,mug 2']).toContain(names()),
        finally: () => {
          expect(search.calls[1]).toMatchObject({ input: { page: 2 }, status: 'aborted' });
          expect(products.isLoading() || products.isLoadingMore()).toBe(false);
        },
      };
    });

    // The search fails; or it succeeds, and then its second page succeeds or fails.
    expect({ orders, exhaustive }).toEqual({ orders: 3, exhaustive: true });
  });

  it('takes up a change that was made while it was covered', async () => {
    let stored = sampleProduct();
    const repository = {
      search: () => of({ items: [stored], hasMore: false }),
      setFavourite: () => of((stored = sampleProduct({ favourite: true }))),
    };
    const page = testViewModel(CatalogueViewModel, {
      providers: [
        SearchProducts,
        SetFavourite,
        { provide: ProductRepository, useValue: repository },
      ],
    });
    await flush();

    page.stop('covered');
    await page.injector.get(SetFavourite).run({ id: stored.id, favourite: true });
    const { name } = stored;
    stored = { ...stored, name: 'Renamed' };
    await flush();
    // The reply shows at once, and the refresh waits for the page.
    expect(page.viewModel.products.items()).toMatchObject([{ favourite: true, name }]);

    page.start('return');
    await flush();
    expect(page.viewModel.products.items()).toMatchObject([{ favourite: true, name: 'Renamed' }]);
  });
});
