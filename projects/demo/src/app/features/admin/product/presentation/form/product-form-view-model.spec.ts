import { Failure } from 'arch-lib';
import { fakeUseCase, flush, testViewModel } from 'arch-lib/testing';
import { CreateProduct } from '../../domain/create-product';
import { GetProduct } from '../../domain/get-product';
import { UpdateProduct } from '../../domain/update-product';
import { firstProduct } from '../../testing/product-samples';
import { ProductFormViewModel } from './product-form-view-model';

async function open() {
  const getProduct = fakeUseCase(GetProduct);
  const createProduct = fakeUseCase(CreateProduct);
  const updateProduct = fakeUseCase(UpdateProduct);
  const page = testViewModel(ProductFormViewModel, {
    providers: [getProduct.provider, createProduct.provider, updateProduct.provider],
  });
  await flush();
  page.viewModel.form().patchValue({
    name: 'New name',
    price: 30,
    stock: 30,
    weeklySales: 30,
    shape: 'planter',
    glaze: 'rust',
    finish: 'striped',
    favourite: true,
    description: 'New description',
  });
  page.viewModel.form().markAllAsDirty();
  return { page, getProduct, createProduct, updateProduct };
}

describe('ProductFormViewModel', () => {
  it('saves once, however often Save is clicked', async () => {
    const { page, createProduct } = await open();
    const events = page.record(page.viewModel.events);

    page.viewModel.save();
    page.viewModel.save();
    await flush();
    expect(page.viewModel.saving()).toBe(true);
    await createProduct.lastCall.resolve(firstProduct);
    page.viewModel.save();
    await flush();

    expect(createProduct.calls.length).toBe(1);
    expect(events).toEqual([{ type: 'saved', createdId: firstProduct.id }]);
    expect(page.viewModel.hasUnsavedInput()).toBe(false);
  });

  it('says why saving failed, and can try again', async () => {
    const { page, createProduct } = await open();

    page.viewModel.save();
    await flush();
    await createProduct.lastCall.fail(new Failure('network', 'No connection.'));
    expect(page.viewModel.problems()).toEqual(['No connection.']);
    expect(page.viewModel.hasUnsavedInput()).toBe(true);

    page.viewModel.save();
    await flush();

    expect(createProduct.calls.length).toBe(2);
    expect(page.viewModel.problems()).toEqual([]);
  });
});
