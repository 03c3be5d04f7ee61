import { fakeUseCase, flush, testViewModel } from 'arch-lib/testing';
import { ConfirmationDialog } from 'arch-lib/ui';
import { DeleteProduct } from '../../domain/delete-product';
import { GetProduct } from '../../domain/get-product';
import { fakeProductRelations } from '../../testing/product-pages';
import { firstProduct } from '../../testing/product-samples';
import { ProductDetailViewModel } from './product-detail-view-model';

async function open() {
  fakeProductRelations();
  const getProduct = fakeUseCase(GetProduct);
  const deleteProduct = fakeUseCase(DeleteProduct);
  const page = testViewModel(ProductDetailViewModel, {
    providers: [
      getProduct.provider,
      deleteProduct.provider,
      { provide: ConfirmationDialog, useValue: { open: () => Promise.resolve(true) } },
    ],
    params: { productId: firstProduct.id },
  });
  await flush();
  return { page, getProduct, deleteProduct };
}

describe('ProductDetailViewModel', () => {
  it('loads the product that the route names', async () => {
    const { page, getProduct } = await open();

    await getProduct.lastCall.resolve(firstProduct);

    expect(getProduct.lastCall.input).toEqual(firstProduct.id);
    expect(page.viewModel.product.value()).toEqual(firstProduct);
  });

  it('deletes once, however often it is asked to', async () => {
    const { page, deleteProduct } = await open();
    const events = page.record(page.viewModel.events);

    void page.viewModel.deleteProduct();
    await flush();
    void page.viewModel.deleteProduct();
    await flush();
    await deleteProduct.lastCall.resolve();

    expect(deleteProduct.calls.length).toBe(1);
    expect(events).toEqual(['deleted']);
  });
});
