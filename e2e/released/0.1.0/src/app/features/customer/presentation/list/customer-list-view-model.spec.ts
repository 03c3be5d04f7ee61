import { fakeUseCase, flush, testViewModel } from 'arch-lib/testing';
import { WatchCustomerList } from '../../domain/watch-customer-list';
import { firstCustomer, secondCustomer } from '../../testing/customer-samples';
import { CustomerListViewModel } from './customer-list-view-model';

async function open() {
  const watchCustomerList = fakeUseCase(WatchCustomerList);
  const page = testViewModel(CustomerListViewModel, {
    providers: [watchCustomerList.provider],
  });
  await flush();
  return { page, watchCustomerList };
}

describe('CustomerListViewModel', () => {
  it('loads the customers', async () => {
    const { page, watchCustomerList } = await open();
    expect(page.viewModel.customers.isLoading()).toBe(true);

    await watchCustomerList.lastCall.emit([firstCustomer, secondCustomer]);

    expect(page.viewModel.customers.value()).toEqual([firstCustomer, secondCustomer]);
  });

  it('stops loading when the page is left', async () => {
    const { page, watchCustomerList } = await open();

    page.dispose();

    expect(watchCustomerList.lastCall.status).toBe('aborted');
  });
});
