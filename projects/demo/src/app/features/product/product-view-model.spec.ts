import { TestBed } from '@angular/core/testing';
import { AppStatus } from 'arch-lib';
import { exploreRaces, flush, testViewModel } from 'arch-lib/testing';
import { of } from 'rxjs';
import { ProductRepository } from '../../shop/product-repository';
import { sampleProduct } from '../../testing/sample-product';
import { GetProduct } from './get-product';
import { ProductViewModel } from './product-view-model';
import { SetFavourite } from './set-favourite';

describe('ProductViewModel', () => {
  it('ends up agreeing with the server, whichever of three quick clicks fail', async () => {
    const { orders } = await exploreRaces(async (race) => {
      let stored = sampleProduct();
      const save = race.fake(SetFavourite, (change) => (stored = sampleProduct(change)));
      const repository = { provide: ProductRepository, useValue: { get: () => of(stored) } };
      const { viewModel } = testViewModel(ProductViewModel, {
        providers: [GetProduct, repository, save.provider],
        params: { id: 1 },
      });
      const messages = jest.fn();
      TestBed.runInInjectionContext(() => TestBed.inject(AppStatus).listen(messages));
      await flush();

      for (const shown of [true, false, true]) {
        viewModel.toggleFavourite(viewModel.product.value()!);
        expect(viewModel.product.value()?.favourite).toBe(shown);
      }

      return () => {
        expect(viewModel.product.value()).toEqual(stored);
        const failed = save.calls.filter(({ status }) => status === 'failed');
        expect(messages).toHaveBeenCalledTimes(failed.length);
      };
    });

    expect(orders).toBe(8);
  });
});
