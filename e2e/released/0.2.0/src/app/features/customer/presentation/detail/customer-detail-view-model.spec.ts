import { fakeUseCase, flush, testViewModel } from 'arch-lib/testing';
import { ConfirmationDialog } from 'arch-lib/ui';
import { DeleteCustomer } from '../../domain/delete-customer';
import { GetCustomer } from '../../domain/get-customer';
import { firstCustomer } from '../../testing/customer-samples';
import { CustomerDetailViewModel } from './customer-detail-view-model';

async function open() {
  const getCustomer = fakeUseCase(GetCustomer);
  const deleteCustomer = fakeUseCase(DeleteCustomer);
  const page = testViewModel(CustomerDetailViewModel, {
    providers: [
      getCustomer.provider,
      deleteCustomer.provider,
      { provide: ConfirmationDialog, useValue: { open: () => Promise.resolve(true) } },
    ],
    params: { customerId: firstCustomer.id },
  });
  await flush();
  return { page, getCustomer, deleteCustomer };
}

describe('CustomerDetailViewModel', () => {
  it('loads the customer that the route names', async () => {
    const { page, getCustomer } = await open();

    await getCustomer.lastCall.resolve(firstCustomer);

    expect(getCustomer.lastCall.input).toEqual(firstCustomer.id);
    expect(page.viewModel.customer.value()).toEqual(firstCustomer);
  });

  it('deletes once, however often it is asked to', async () => {
    const { page, deleteCustomer } = await open();
    const events = page.record(page.viewModel.events);

    void page.viewModel.deleteCustomer();
    await flush();
    void page.viewModel.deleteCustomer();
    await flush();
    await deleteCustomer.lastCall.resolve();

    expect(deleteCustomer.calls.length).toBe(1);
    expect(events).toEqual(['deleted']);
  });
});
