import { inject, Injectable } from '@angular/core';
import { command, query, ViewModel } from 'arch-lib';
import { exploreRaces, fakeUseCase, flush, replaceProvider, testViewModel } from 'arch-lib/testing';
import { GetProduct, product, SaveProduct } from '../../test/products';

@Injectable()
class Detail extends ViewModel {
  readonly product = query(inject(GetProduct), { input: () => 1 });
  readonly save = command(inject(SaveProduct));
}

describe.each(['provider', 'replaceProvider'])('fakes that are given by %s', (how) => {
  const [get, save] = [fakeUseCase(GetProduct), fakeUseCase(SaveProduct)];

  it.each([1, 2])(
    "keep their classes' topics, and share no entry with another test (%i)",
    async () => {
      if (how === 'replaceProvider') {
        replaceProvider(GetProduct, get.useCase);
        replaceProvider(SaveProduct, save.useCase);
      }
      const { viewModel } = testViewModel(Detail, {
        providers: how === 'provider' ? [get.provider, save.provider] : [],
      });
      expect(viewModel.product.state()).toEqual({ status: 'loading' });
      await flush();
      await get.lastCall.resolve(product(1));
      for (const id of [2, 1]) {
        void viewModel.save.run(product(id));
        await save.lastCall.resolve(product(id));
        expect(get.lastCall.status).toBe(id === 1 ? 'pending' : 'resolved');
      }
    },
  );
});

it('exploreRaces explores the refreshes that writes cause', async () => {
  let reads = 0;
  await exploreRaces(async (race) => {
    let name = 'old';
    const get = race.fake(GetProduct, (id) => product(id, name), { failure: false });
    const save = race.fake(SaveProduct, (saved) => product(1, (name = saved.name)));
    const { viewModel } = testViewModel(Detail, { providers: [get.provider, save.provider] });
    await flush();
    void viewModel.save.run(product(1, 'new'));
    return () => {
      reads = Math.max(reads, get.calls.length);
      expect(viewModel.product.value()?.name).toBe(name);
    };
  });
  expect(reads).toBe(2);
});
