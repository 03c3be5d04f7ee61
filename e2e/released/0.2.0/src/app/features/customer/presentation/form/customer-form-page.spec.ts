import { Failure } from 'arch-lib';
import { throwError } from 'rxjs';
import { PageDriver } from '../../../../testing/page-driver';
import { InMemoryCustomerRepository } from '../../data/in-memory-customer-repository';
import { openCustomerPage } from '../../testing/customer-pages';
import { firstCustomer, secondCustomer } from '../../testing/customer-samples';

async function fillIn(page: PageDriver): Promise<void> {
  await page.fill('Name', 'New name');
  await page.choose('Tier', 'Basic');
  await page.fill('Visits', '30');
  await page.fill('Notes', 'New notes');
}

describe('CustomerFormPage', () => {
  let repository: InMemoryCustomerRepository;

  beforeEach(() => {
    repository = new InMemoryCustomerRepository();
    repository.records = [firstCustomer, secondCustomer];
  });

  it('creates the customer', async () => {
    const page = await openCustomerPage('/new', repository);

    await fillIn(page);
    await page.click('Save');

    const [saved] = repository.records.slice(-1);
    expect(repository.records.length).toBe(3);
    expect(saved?.name).toBe('New name');
    expect(saved?.tier).toBe('basic');
    expect(saved?.visits).toBe(30);
    expect(saved?.notes).toBe('New notes');
    expect(page.url.endsWith('/new')).toBe(false);
  });

  it('saves changes to the customer, and keeps the rest', async () => {
    const page = await openCustomerPage('/101/edit', repository);

    await fillIn(page);
    await page.click('Save');

    const [saved] = repository.records;
    expect(repository.records.length).toBe(2);
    expect(saved?.name).toBe('New name');
    expect(saved?.tier).toBe('basic');
    expect(saved?.visits).toBe(30);
    expect(saved?.notes).toBe('New notes');
    expect(saved?.id).toEqual(firstCustomer.id);
    expect(page.url).toBe('/customers/101');
  });

  it('saves nothing while a required field is empty', async () => {
    const page = await openCustomerPage('/new', repository);

    await page.fill('Name', '');
    await page.click('Save');

    expect(page.messageOf('Name')).toContain('required');
    expect(repository.records).toEqual([firstCustomer, secondCustomer]);
  });

  it('shows what the server objects to at its field', async () => {
    const fieldErrors = { name: ['It is taken.'] };
    repository.create = () =>
      throwError(() => new Failure('validation', 'Not saved.', { fieldErrors }));
    const page = await openCustomerPage('/new', repository);

    await fillIn(page);
    await page.click('Save');

    expect(page.messageOf('Name')).toContain('It is taken.');
  });

  it('stays when the user declines to discard their input', async () => {
    const page = await openCustomerPage('/new', repository);
    await fillIn(page);

    await page.click('Cancel');
    await page.click('Keep editing');

    expect(page.url).toBe('/customers/new');
  });
});
