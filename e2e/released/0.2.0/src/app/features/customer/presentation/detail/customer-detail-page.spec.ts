import { Failure } from 'arch-lib';
import { throwError } from 'rxjs';
import { InMemoryCustomerRepository } from '../../data/in-memory-customer-repository';
import { openCustomerPage } from '../../testing/customer-pages';
import { firstCustomer, secondCustomer } from '../../testing/customer-samples';

describe('CustomerDetailPage', () => {
  let repository: InMemoryCustomerRepository;

  beforeEach(() => {
    repository = new InMemoryCustomerRepository();
    repository.records = [firstCustomer, secondCustomer];
  });

  it('shows the customer', async () => {
    const page = await openCustomerPage('/101', repository);

    expect(page.find('h1').textContent).toContain(firstCustomer.name);
  });

  it('says so when it does not exist', async () => {
    const page = await openCustomerPage('/999', repository);

    expect(page.text).toContain('Customer not found');
  });

  it('shows a failure, and loads again on Retry', async () => {
    const working = repository.get.bind(repository);
    repository.get = () => throwError(() => new Failure('network', 'No connection.'));
    const page = await openCustomerPage('/101', repository);
    expect(page.find('[role="alert"]').textContent).toContain('No connection.');

    repository.get = working;
    await page.click('Retry');

    expect(page.text).toContain(firstCustomer.name);
  });

  it('deletes it only once that is confirmed', async () => {
    const page = await openCustomerPage('/101', repository);

    await page.click('Delete');
    expect(repository.records).toEqual([firstCustomer, secondCustomer]);
    await page.click('Delete');

    expect(repository.records).toEqual([secondCustomer]);
    expect(page.url).toBe('/customers');
  });

  it('keeps it when deleting is cancelled', async () => {
    const page = await openCustomerPage('/101', repository);

    await page.click('Delete');
    await page.click('Cancel');

    expect(page.url).toBe('/customers/101');
    expect(repository.records).toEqual([firstCustomer, secondCustomer]);
  });

  it('stays and says why when deleting fails', async () => {
    repository.delete = () => throwError(() => new Failure('conflict', 'It is in use.'));
    const page = await openCustomerPage('/101', repository);

    await page.click('Delete');
    await page.click('Delete');

    expect(page.find('[role="alert"]').textContent).toContain('It is in use.');
    expect(page.url).toBe('/customers/101');
  });
});
