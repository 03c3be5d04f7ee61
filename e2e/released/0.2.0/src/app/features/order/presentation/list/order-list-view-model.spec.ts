import { fakeUseCase, flush, testViewModel } from 'arch-lib/testing';
import { GetOrderList } from '../../domain/get-order-list';
import { fakeOrderRelations } from '../../testing/order-pages';
import { secondOrder } from '../../testing/order-samples';
import { OrderListViewModel } from './order-list-view-model';

async function open() {
  fakeOrderRelations();
  const getOrderList = fakeUseCase(GetOrderList);
  const page = testViewModel(OrderListViewModel, {
    providers: [getOrderList.provider],
  });
  await flush();
  return { page, getOrderList };
}

describe('OrderListViewModel', () => {
  it('loads the page that the address names', async () => {
    const { page, getOrderList } = await open();

    page.setRoute({ queryParams: { page: 2 } });
    await flush();
    await getOrderList.lastCall.resolve({ items: [secondOrder], hasMore: false });

    expect(getOrderList.lastCall.input.page).toBe(2);
    expect(page.viewModel.orders.value()).toEqual([secondOrder]);
  });

  it('stops loading when the page is left', async () => {
    const { page, getOrderList } = await open();

    page.dispose();

    expect(getOrderList.lastCall.status).toBe('aborted');
  });
});
