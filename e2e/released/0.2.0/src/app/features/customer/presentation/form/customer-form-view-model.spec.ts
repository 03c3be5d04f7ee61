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
  page.viewModel.form.patchValue({
    name: 'New name',
    tier: 'basic',
    visits: 30,
    notes: 'New notes',
  });
  page.viewModel.form.markAllAsDirty();
  return { page, getCustomer, createCustomer, updateCustomer };
}

describe('CustomerFormViewModel', () => {
  it('saves once, however often Save is clicked', async () => {
    const { page, createCustomer } = await open();
    const saved = page.record(page.viewModel.save.saved);

    void page.viewModel.save.submit();
    void page.viewModel.save.submit();
    await flush();
    await createCustomer.lastCall.resolve(firstCustomer);

    expect(createCustomer.calls.length).toBe(1);
    expect(saved.length).toBe(1);
    expect(page.viewModel.save.hasUnsavedInput()).toBe(false);
  });

  it('says why saving failed, and keeps the input', async () => {
    const { page, createCustomer } = await open();

    void page.viewModel.save.submit();
    await flush();
    await createCustomer.lastCall.fail(new Failure('network', 'No connection.'));

    expect(page.viewModel.save.problems()).toEqual(['No connection.']);
    expect(page.viewModel.save.hasUnsavedInput()).toBe(true);
  });
});
