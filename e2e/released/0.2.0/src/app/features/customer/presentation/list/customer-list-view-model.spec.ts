import { fakeUseCase, flush, testViewModel } from 'arch-lib/testing';
import { GetCustomerList } from '../../domain/get-customer-list';
import { UpdateCustomer } from '../../domain/update-customer';
import { firstCustomer, secondCustomer } from '../../testing/customer-samples';
import { CustomerListViewModel } from './customer-list-view-model';

async function open() {
  const getCustomerList = fakeUseCase(GetCustomerList);
  const page = testViewModel(CustomerListViewModel, {
    providers: [fakeUseCase(UpdateCustomer).provider, getCustomerList.provider],
  });
  await flush();
  return { page, getCustomerList };
}

describe('CustomerListViewModel', () => {
  it('loads the customers', async () => {
    const { page, getCustomerList } = await open();
    expect(page.viewModel.customers.isLoading()).toBe(true);

    await getCustomerList.lastCall.resolve([firstCustomer, secondCustomer]);

    expect(page.viewModel.customers.value()).toEqual([firstCustomer, secondCustomer]);
  });

  it('stops loading when the page is left', async () => {
    const { page, getCustomerList } = await open();

    page.dispose();

    expect(getCustomerList.lastCall.status).toBe('aborted');
  });
});
