import { fakeUseCase, flush, testViewModel } from 'arch-lib/testing';
import { ProductViewModel } from './product-view-model';
import { GetProduct, SaveProduct } from './products';

it('shows the saved product', async () => {
  const [get, save] = [fakeUseCase(GetProduct), fakeUseCase(SaveProduct)];
  const page = testViewModel(ProductViewModel, {
    providers: [get.provider, save.provider],
    params: { id: '7' },
  });
  const events = page.record(page.viewModel.events);
  await flush();
  await get.lastCall.resolve({ id: '7', name: 'Lamp' });

  void page.viewModel.save.run({ id: '7', name: 'Desk lamp' });
  await save.lastCall.resolve({ id: '7', name: 'Desk lamp' });

  expect(page.viewModel.product.value()?.name).toBe('Desk lamp');
  expect(events).toEqual(['saved']);
});
