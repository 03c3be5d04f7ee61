import { Failure } from 'arch-lib';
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
  it('saves once, however often Save is clicked', async () => {
    const { page, createProduct } = await open();
    const saved = page.record(page.viewModel.save.saved);

    void page.viewModel.save.submit();
    void page.viewModel.save.submit();
    await flush();
    await createProduct.lastCall.resolve(firstProduct);

    expect(createProduct.calls.length).toBe(1);
    expect(saved.length).toBe(1);
    expect(page.viewModel.save.hasUnsavedInput()).toBe(false);
  });

  it('says why saving failed, and keeps the input', async () => {
    const { page, createProduct } = await open();

    void page.viewModel.save.submit();
    await flush();
    await createProduct.lastCall.fail(new Failure('network', 'No connection.'));

    expect(page.viewModel.save.problems()).toEqual(['No connection.']);
    expect(page.viewModel.save.hasUnsavedInput()).toBe(true);
  });
});
