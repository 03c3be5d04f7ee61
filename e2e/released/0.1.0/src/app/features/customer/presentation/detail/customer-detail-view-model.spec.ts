import { fakeUseCase, flush, testViewModel } from 'arch-lib/testing';
import { DeleteCustomer } from '../../domain/delete-customer';
import { WatchCustomer } from '../../domain/watch-customer';
import { firstCustomer } from '../../testing/customer-samples';
import { CustomerDetailViewModel } from './customer-detail-view-model';

async function open() {
  const watchCustomer = fakeUseCase(WatchCustomer);
  const deleteCustomer = fakeUseCase(DeleteCustomer);
  const page = testViewModel(CustomerDetailViewModel, {
    providers: [watchCustomer.provider, deleteCustomer.provider],
    params: { customerId: firstCustomer.id },
  });
  await flush();
  return { page, watchCustomer, deleteCustomer };
}

describe('CustomerDetailViewModel', () => {
  it('loads the customer that the route names', async () => {
    const { page, watchCustomer } = await open();

    await watchCustomer.lastCall.emit(firstCustomer);

    expect(watchCustomer.lastCall.input).toBe(firstCustomer.id);
    expect(page.viewModel.customer.value()).toEqual(firstCustomer);
  });

  it('deletes once, however often it is asked to', async () => {
    const { page, deleteCustomer } = await open();
    const events = page.record(page.viewModel.events);

    void page.viewModel.remove.run(firstCustomer.id);
    void page.viewModel.remove.run(firstCustomer.id);
    await flush();
    await deleteCustomer.lastCall.resolve();

    expect(deleteCustomer.calls.length).toBe(1);
    expect(events).toEqual(['deleted']);
  });
});
