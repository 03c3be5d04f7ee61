import { fakeUseCase, flush, testViewModel } from 'arch-lib/testing';
import { CreateProduct } from '../../domain/create-product';
import { GetProduct } from '../../domain/get-product';
import { UpdateProduct } from '../../domain/update-product';
import { fakeProductRelations } from '../../testing/product-pages';
import { firstProduct } from '../../testing/product-samples';
import { ProductFormViewModel } from './product-form-view-model';

async function open() {
  fakeProductRelations();
  const getProduct = fakeUseCase(GetProduct);
  const createProduct = fakeUseCase(CreateProduct);
  const updateProduct = fakeUseCase(UpdateProduct);
  const page = testViewModel(ProductFormViewModel, {
    providers: [getProduct.provider, createProduct.provider, updateProduct.provider],
  });
  await flush();
  page.viewModel.form.patchValue({
    name: 'New name',
    price: 30,
    stock: 30,
    weeklySales: 30,
    shape: 'planter',
    glaze: 'rust',
    finish: 'striped',
    kilnId: 102,
    favourite: true,
    description: 'New description',
  });
  page.viewModel.form.markAllAsDirty();
  return { page, getProduct, createProduct, updateProduct };
}

describe('ProductFormViewModel', () => {
  it('saves a valid form with CreateProduct', async () => {
    const { page, createProduct } = await open();

    void page.viewModel.save.submit();
    await flush();
    expect(createProduct.calls.length).toBe(1);
    await createProduct.lastCall.resolve(firstProduct);

    expect(page.viewModel.save.hasUnsavedInput()).toBe(false);
  });
});
