import { fakeUseCase, flush, testViewModel } from 'arch-lib/testing';
import { DeleteOrder } from '../../domain/delete-order';
import { GetOrder } from '../../domain/get-order';
import { firstOrder } from '../../testing/order-samples';
import { OrderDetailViewModel } from './order-detail-view-model';

async function open() {
  const getOrder = fakeUseCase(GetOrder);
  const deleteOrder = fakeUseCase(DeleteOrder);
  const page = testViewModel(OrderDetailViewModel, {
    providers: [getOrder.provider, deleteOrder.provider],
    params: { orderId: firstOrder.number },
  });
  await flush();
  return { page, getOrder, deleteOrder };
}

describe('OrderDetailViewModel', () => {
  it('loads the order that the route names', async () => {
    const { page, getOrder } = await open();

    await getOrder.lastCall.resolve(firstOrder);

    expect(getOrder.lastCall.input).toBe(firstOrder.number);
    expect(page.viewModel.order.value()).toEqual(firstOrder);
  });

  it('deletes once, however often it is asked to', async () => {
    const { page, deleteOrder } = await open();
    const events = page.record(page.viewModel.events);

    void page.viewModel.remove.run(firstOrder.number);
    void page.viewModel.remove.run(firstOrder.number);
    await flush();
    await deleteOrder.lastCall.resolve();

    expect(deleteOrder.calls.length).toBe(1);
    expect(events).toEqual(['deleted']);
  });
});
