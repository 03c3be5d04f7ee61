import { fakeUseCase, flush, testViewModel } from 'arch-lib/testing';
import { GetProductList } from '../../domain/get-product-list';
import { fakeProductRelations } from '../../testing/product-pages';
import { firstProduct, secondProduct } from '../../testing/product-samples';
import { ProductListViewModel } from './product-list-view-model';

async function open() {
  fakeProductRelations();
  const getProductList = fakeUseCase(GetProductList);
  const page = testViewModel(ProductListViewModel, {
    providers: [getProductList.provider],
  });
  await flush();
  return { page, getProductList };
}

describe('ProductListViewModel', () => {
  it('loads the products', async () => {
    const { page, getProductList } = await open();
    expect(page.viewModel.products.isLoading()).toBe(true);

    await getProductList.lastCall.resolve([firstProduct, secondProduct]);

    expect(page.viewModel.products.value()).toEqual([firstProduct, secondProduct]);
  });
});
