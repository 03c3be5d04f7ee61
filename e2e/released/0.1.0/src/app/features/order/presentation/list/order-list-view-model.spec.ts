import { fakeUseCase, flush, testViewModel } from 'arch-lib/testing';
import { GetOrderList } from '../../domain/get-order-list';
import { firstOrder, secondOrder } from '../../testing/order-samples';
import { OrderListViewModel } from './order-list-view-model';

async function open() {
  const getOrderList = fakeUseCase(GetOrderList);
  const page = testViewModel(OrderListViewModel, {
    providers: [getOrderList.provider],
  });
  await flush();
  return { page, getOrderList };
}

describe('OrderListViewModel', () => {
  it('adds the next page, without repeating any order', async () => {
    const { page, getOrderList } = await open();
    await getOrderList.lastCall.resolve({ items: [firstOrder], hasMore: true });

    void page.viewModel.orders.loadMore();
    await flush();
    await getOrderList.lastCall.resolve({ items: [firstOrder, secondOrder], hasMore: false });

    expect(getOrderList.lastCall.input.page).toBe(2);
    expect(page.viewModel.orders.items()).toEqual([firstOrder, secondOrder]);
  });

  it('stops loading when the page is left', async () => {
    const { page, getOrderList } = await open();

    page.dispose();

    expect(getOrderList.lastCall.status).toBe('aborted');
  });
});
