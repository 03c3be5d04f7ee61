import { Failure } from 'arch-lib';
import { fakeUseCase, flush, testViewModel } from 'arch-lib/testing';
import { CreateOrder } from '../../domain/create-order';
import { GetOrder } from '../../domain/get-order';
import { UpdateOrder } from '../../domain/update-order';
import { firstOrder } from '../../testing/order-samples';
import { OrderFormViewModel } from './order-form-view-model';

async function open() {
  const getOrder = fakeUseCase(GetOrder);
  const createOrder = fakeUseCase(CreateOrder);
  const updateOrder = fakeUseCase(UpdateOrder);
  const page = testViewModel(OrderFormViewModel, {
    providers: [getOrder.provider, createOrder.provider, updateOrder.provider],
  });
  await flush();
  page.viewModel.form().patchValue({
    title: 'New title',
    total: 30,
    paid: true,
    placed: '2025-03-03T09:30',
    state: 'open',
    codes: [30],
  });
  page.viewModel.form().markAsDirty();
  return { page, getOrder, createOrder, updateOrder };
}

describe('OrderFormViewModel', () => {
  it('saves once, however often Save is clicked', async () => {
    const { page, createOrder } = await open();
    const events = page.record(page.viewModel.events);

    page.viewModel.save();
    page.viewModel.save();
    await flush();
    expect(page.viewModel.saving()).toBe(true);
    await createOrder.lastCall.resolve(firstOrder);
    page.viewModel.save();
    await flush();

    expect(createOrder.calls.length).toBe(1);
    expect(events).toEqual([{ type: 'saved', createdId: firstOrder.number }]);
    expect(page.viewModel.hasUnsavedInput()).toBe(false);
  });

  it('says why saving failed, and can try again', async () => {
    const { page, createOrder } = await open();

    page.viewModel.save();
    await flush();
    await createOrder.lastCall.fail(new Failure('network', 'No connection.'));
    expect(page.viewModel.problems()).toEqual(['No connection.']);
    expect(page.viewModel.hasUnsavedInput()).toBe(true);

    page.viewModel.save();
    await flush();

    expect(createOrder.calls.length).toBe(2);
    expect(page.viewModel.problems()).toEqual([]);
  });
});
