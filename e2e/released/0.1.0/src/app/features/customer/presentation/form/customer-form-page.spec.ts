import { Failure } from 'arch-lib';
import { throwError } from 'rxjs';
import { InMemoryCustomerRepository } from '../../data/in-memory-customer-repository';
import { CustomerPageDriver } from '../../testing/customer-page-driver';
import { firstCustomer, secondCustomer } from '../../testing/customer-samples';

function fillIn(page: CustomerPageDriver): void {
  page.fill('customer-name', 'New name');
  page.fill('customer-born', '2025-03-03');
  page.fill('customer-visits', '30');
}

describe('CustomerFormPage', () => {
  let repository: InMemoryCustomerRepository;

  beforeEach(() => {
    repository = new InMemoryCustomerRepository();
    repository.records = [firstCustomer, secondCustomer];
  });

  it('creates the customer', async () => {
    const page = await CustomerPageDriver.open('/customer/new', repository);

    fillIn(page);
    await page.click('Save');

    const saved = repository.records.at(-1);
    expect(repository.records.length).toBe(3);
    expect(saved?.name).toBe('New name');
    expect(saved?.born).toBe('2025-03-03');
    expect(saved?.visits).toBe(30);
    expect(page.url).not.toBe('/customer/new');
  });

  it('saves changes to the customer, and keeps the rest', async () => {
    const page = await CustomerPageDriver.open('/customer/101/edit', repository);

    fillIn(page);
    await page.click('Save');

    const saved = repository.records.at(0);
    expect(repository.records.length).toBe(2);
    expect(saved?.name).toBe('New name');
    expect(saved?.born).toBe('2025-03-03');
    expect(saved?.visits).toBe(30);
    expect(saved?.id).toEqual(firstCustomer.id);
    expect(page.url).toBe('/customer/101');
  });

  it('saves nothing while a required field is empty', async () => {
    const page = await CustomerPageDriver.open('/customer/new', repository);

    page.fill('customer-name', '');
    await page.click('Save');

    expect(page.find('#customer-name-error').textContent).toContain('required');
    expect(repository.records).toEqual([firstCustomer, secondCustomer]);
  });

  it('shows what the server objects to at its field', async () => {
    const fieldErrors = { name: ['It is taken.'] };
    repository.create = () =>
      throwError(() => new Failure('validation', 'Not saved.', { fieldErrors }));
    const page = await CustomerPageDriver.open('/customer/new', repository);

    fillIn(page);
    await page.click('Save');

    expect(page.find('#customer-name-error').textContent).toContain('It is taken.');
  });

  it('stays when the user declines to discard their input', async () => {
    const confirm = window.confirm.bind(window);
    const page = await CustomerPageDriver.open('/customer/new', repository);
    fillIn(page);

    window.confirm = () => false;
    await page.click('Cancel');
    window.confirm = confirm;

    expect(page.url).toBe('/customer/new');
  });
});
