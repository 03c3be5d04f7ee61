import { fakeUseCase, flush, testViewModel } from 'arch-lib/testing';
import { CountCustomers } from '../domain/count-customers';
import { CountCustomersOutput } from '../domain/count-customers.work';
import { Customer } from '../domain/customer';
import { DeleteCustomer } from '../domain/delete-customer';
import { FollowCustomer } from '../domain/follow-customer';
import { GetCustomer } from '../domain/get-customer';
import { GetCustomerList } from '../domain/get-customer-list';
import { DeskViewModel } from './desk-view-model';

describe('DeskViewModel', () => {
  function setUp() {
    const getCustomer = fakeUseCase(GetCustomer);
    const getCustomerList = fakeUseCase(GetCustomerList);
    const followCustomer = fakeUseCase(FollowCustomer);
    const deleteCustomer = fakeUseCase(DeleteCustomer);
    const countCustomers = fakeUseCase(CountCustomers);
    const { viewModel } = testViewModel(DeskViewModel, {
      providers: [
        getCustomer.provider,
        getCustomerList.provider,
        followCustomer.provider,
        deleteCustomer.provider,
        countCustomers.provider,
      ],
    });
    return {
      viewModel,
      getCustomer,
      getCustomerList,
      followCustomer,
      deleteCustomer,
      countCustomers,
    };
  }

  it('changes the fields that it is given', () => {
    const { viewModel } = setUp();

    viewModel.update({ search: 'example' });

    expect(viewModel.state.value()).toEqual({ search: 'example', selected: undefined });
  });

  it('resets its state', () => {
    const { viewModel } = setUp();
    viewModel.update({ search: 'example', selected: { id: 'example', name: 'example' } });

    viewModel.reset();

    expect(viewModel.state.value()).toEqual({ search: '', selected: undefined });
  });

  it('loads customer', async () => {
    const output: Customer = { id: 'example', name: 'example' };
    const input = 'example';
    const { viewModel, getCustomer } = setUp();

    viewModel.customerInput.set(input);
    await flush();
    expect(viewModel.customer.isLoading()).toBe(true);
    await getCustomer.lastCall.resolve(output);

    expect(getCustomer.lastCall.input).toBe(input);
    expect(viewModel.customer.value()).toBe(output);
  });

  it('holds the failure of customer', async () => {
    const input = 'example';
    const { viewModel, getCustomer } = setUp();

    viewModel.customerInput.set(input);
    await flush();
    await getCustomer.lastCall.fail('network');

    expect(viewModel.customer.failure()?.kind).toBe('network');
  });

  it('loads customerList', async () => {
    const output: Customer[] = [{ id: 'example', name: 'example' }];
    const { viewModel, getCustomerList } = setUp();

    await flush();
    expect(viewModel.customerList.isLoading()).toBe(true);
    await getCustomerList.lastCall.resolve(output);

    expect(viewModel.customerList.value()).toBe(output);
  });

  it('holds the failure of customerList', async () => {
    const { viewModel, getCustomerList } = setUp();

    await flush();
    await getCustomerList.lastCall.fail('network');

    expect(viewModel.customerList.failure()?.kind).toBe('network');
  });

  it('loads followCustomer', async () => {
    const output: Customer = { id: 'example', name: 'example' };
    const input = 'example';
    const { viewModel, followCustomer } = setUp();

    viewModel.followCustomerInput.set(input);
    await flush();
    expect(viewModel.followCustomer.isLoading()).toBe(true);
    await followCustomer.lastCall.resolve(output);

    expect(followCustomer.lastCall.input).toBe(input);
    expect(viewModel.followCustomer.value()).toBe(output);
  });

  it('holds the failure of followCustomer', async () => {
    const input = 'example';
    const { viewModel, followCustomer } = setUp();

    viewModel.followCustomerInput.set(input);
    await flush();
    await followCustomer.lastCall.fail('network');

    expect(viewModel.followCustomer.failure()?.kind).toBe('network');
  });

  it('runs deleteCustomer', async () => {
    const input = 'example';
    const { viewModel, deleteCustomer } = setUp();

    void viewModel.deleteCustomer.run(input);
    await flush();
    expect(viewModel.deleteCustomer.isLoading()).toBe(true);
    await deleteCustomer.lastCall.resolve();

    expect(deleteCustomer.lastCall.input).toBe(input);
    expect(viewModel.deleteCustomer.status()).toBe('success');
  });

  it('holds the failure of deleteCustomer', async () => {
    const input = 'example';
    const { viewModel, deleteCustomer } = setUp();

    void viewModel.deleteCustomer.run(input);
    await flush();
    await deleteCustomer.lastCall.fail('network');

    expect(viewModel.deleteCustomer.failure()?.kind).toBe('network');
  });

  it('runs countCustomers', async () => {
    const output: CountCustomersOutput = { total: 7 };
    const input: Customer[] = [{ id: 'example', name: 'example' }];
    const { viewModel, countCustomers } = setUp();

    void viewModel.countCustomers.run(input);
    await flush();
    expect(viewModel.countCustomers.isLoading()).toBe(true);
    await countCustomers.lastCall.resolve(output);

    expect(countCustomers.lastCall.input).toBe(input);
    expect(viewModel.countCustomers.value()).toBe(output);
  });

  it('holds the failure of countCustomers', async () => {
    const input: Customer[] = [{ id: 'example', name: 'example' }];
    const { viewModel, countCustomers } = setUp();

    void viewModel.countCustomers.run(input);
    await flush();
    await countCustomers.lastCall.fail('network');

    expect(viewModel.countCustomers.failure()?.kind).toBe('network');
  });
});
