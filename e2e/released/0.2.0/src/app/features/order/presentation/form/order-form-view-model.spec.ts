import { Failure } from 'arch-lib';
import { fakeUseCase, flush, testViewModel } from 'arch-lib/testing';
import { CreateOrder } from '../../domain/create-order';
import { GetOrder } from '../../domain/get-order';
import { UpdateOrder } from '../../domain/update-order';
import { fakeOrderRelations } from '../../testing/order-pages';
import { firstOrder } from '../../testing/order-samples';
import { OrderFormViewModel } from './order-form-view-model';

async function open() {
  fakeOrderRelations();
  const getOrder = fakeUseCase(GetOrder);
  const createOrder = fakeUseCase(CreateOrder);
  const updateOrder = fakeUseCase(UpdateOrder);
  const page = testViewModel(OrderFormViewModel, {
    providers: [getOrder.provider, createOrder.provider, updateOrder.provider],
  });
  await flush();
  page.viewModel.form.patchValue({
    title: 'New title',
    customerId: '102',
    paid: true,
    placed: '2025-03-03T09:30',
    state: 'open',
    codes: [30],
  });
  page.viewModel.form.markAllAsDirty();
  return { page, getOrder, createOrder, updateOrder };
}

describe('OrderFormViewModel', () => {
  it('saves once, however often Save is clicked', async () => {
    const { page, createOrder } = await open();
    const saved = page.record(page.viewModel.save.saved);

    void page.viewModel.save.submit();
    void page.viewModel.save.submit();
    await flush();
    await createOrder.lastCall.resolve(firstOrder);

    expect(createOrder.calls.length).toBe(1);
    expect(saved.length).toBe(1);
    expect(page.viewModel.save.hasUnsavedInput()).toBe(false);
  });

  it('says why saving failed, and keeps the input', async () => {
    const { page, createOrder } = await open();

    void page.viewModel.save.submit();
    await flush();
    await createOrder.lastCall.fail(new Failure('network', 'No connection.'));

    expect(page.viewModel.save.problems()).toEqual(['No connection.']);
    expect(page.viewModel.save.hasUnsavedInput()).toBe(true);
  });
});
