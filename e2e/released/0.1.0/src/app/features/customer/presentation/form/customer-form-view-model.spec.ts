import { Failure } from 'arch-lib';
import { fakeUseCase, flush, testViewModel } from 'arch-lib/testing';
import { CreateCustomer } from '../../domain/create-customer';
import { GetCustomer } from '../../domain/get-customer';
import { UpdateCustomer } from '../../domain/update-customer';
import { firstCustomer } from '../../testing/customer-samples';
import { CustomerFormViewModel } from './customer-form-view-model';

async function open() {
  const getCustomer = fakeUseCase(GetCustomer);
  const createCustomer = fakeUseCase(CreateCustomer);
  const updateCustomer = fakeUseCase(UpdateCustomer);
  const page = testViewModel(CustomerFormViewModel, {
    providers: [getCustomer.provider, createCustomer.provider, updateCustomer.provider],
  });
  await flush();
  page.viewModel.form().patchValue({
    name: 'New name',
    born: '2025-03-03',
    visits: 30,
  });
  page.viewModel.form().markAsDirty();
  return { page, getCustomer, createCustomer, updateCustomer };
}

describe('CustomerFormViewModel', () => {
  it('saves once, however often Save is clicked', async () => {
    const { page, createCustomer } = await open();
    const events = page.record(page.viewModel.events);

    page.viewModel.save();
    page.viewModel.save();
    await flush();
    expect(page.viewModel.saving()).toBe(true);
    await createCustomer.lastCall.resolve(firstCustomer);
    page.viewModel.save();
    await flush();

    expect(createCustomer.calls.length).toBe(1);
    expect(events).toEqual([{ type: 'saved', createdId: firstCustomer.id }]);
    expect(page.viewModel.hasUnsavedInput()).toBe(false);
  });

  it('says why saving failed, and can try again', async () => {
    const { page, createCustomer } = await open();

    page.viewModel.save();
    await flush();
    await createCustomer.lastCall.fail(new Failure('network', 'No connection.'));
    expect(page.viewModel.problems()).toEqual(['No connection.']);
    expect(page.viewModel.hasUnsavedInput()).toBe(true);

    page.viewModel.save();
    await flush();

    expect(createCustomer.calls.length).toBe(2);
    expect(page.viewModel.problems()).toEqual([]);
  });
});
