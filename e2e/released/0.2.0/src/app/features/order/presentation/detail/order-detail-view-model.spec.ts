import { fakeUseCase, flush, testViewModel } from 'arch-lib/testing';
import { ConfirmationDialog } from 'arch-lib/ui';
import { DeleteOrder } from '../../domain/delete-order';
import { GetOrder } from '../../domain/get-order';
import { fakeOrderRelations } from '../../testing/order-pages';
import { firstOrder } from '../../testing/order-samples';
import { OrderDetailViewModel } from './order-detail-view-model';

async function open() {
  fakeOrderRelations();
  const getOrder = fakeUseCase(GetOrder);
  const deleteOrder = fakeUseCase(DeleteOrder);
  const page = testViewModel(OrderDetailViewModel, {
    providers: [
      getOrder.provider,
      deleteOrder.provider,
      { provide: ConfirmationDialog, useValue: { open: () => Promise.resolve(true) } },
    ],
    params: { orderId: firstOrder.number },
  });
  await flush();
  return { page, getOrder, deleteOrder };
}

describe('OrderDetailViewModel', () => {
  it('loads the order that the route names', async () => {
    const { page, getOrder } = await open();

    await getOrder.lastCall.resolve(firstOrder);

    expect(getOrder.lastCall.input).toEqual(firstOrder.number);
    expect(page.viewModel.order.value()).toEqual(firstOrder);
  });

  it('deletes once, however often it is asked to', async () => {
    const { page, deleteOrder } = await open();
    const events = page.record(page.viewModel.events);

    void page.viewModel.deleteOrder();
    await flush();
    void page.viewModel.deleteOrder();
    await flush();
    await deleteOrder.lastCall.resolve();

    expect(deleteOrder.calls.length).toBe(1);
    expect(events).toEqual(['deleted']);
  });
});
