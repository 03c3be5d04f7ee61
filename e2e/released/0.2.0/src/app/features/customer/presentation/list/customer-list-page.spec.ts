import { Failure } from 'arch-lib';
import { throwError } from 'rxjs';
import { InMemoryCustomerRepository } from '../../data/in-memory-customer-repository';
import { openCustomerPage } from '../../testing/customer-pages';
import { firstCustomer, secondCustomer } from '../../testing/customer-samples';

describe('CustomerListPage', () => {
  let repository: InMemoryCustomerRepository;

  beforeEach(() => {
    repository = new InMemoryCustomerRepository();
    repository.records = [firstCustomer, secondCustomer];
  });

  it('lists the customers', async () => {
    const page = await openCustomerPage('', repository);

    expect(page.text).toContain(firstCustomer.name);
    expect(page.text).toContain(secondCustomer.name);
  });

  it('says so when there are none', async () => {
    repository.records = [];

    const page = await openCustomerPage('', repository);

    expect(page.text).toContain('No customers yet.');
  });

  it('takes its search from the address', async () => {
    const page = await openCustomerPage('?q=nothing-like-this', repository);
    expect(page.text).toContain('No customers match.');

    await page.click('Show all');

    expect(page.text).toContain(firstCustomer.name);
    expect(page.url).toBe('/customers');
  });

  it('links each row to its customer', async () => {
    const page = await openCustomerPage('', repository);

    await page.click(firstCustomer.name);

    expect(page.url).toBe('/customers/101');
  });

  it('shows a failure, and loads again on Retry', async () => {
    const working = repository.getList.bind(repository);
    repository.getList = () => throwError(() => new Failure('network', 'No connection.'));
    const page = await openCustomerPage('', repository);
    expect(page.find('[role="alert"]').textContent).toContain('No connection.');

    repository.getList = working;
    await page.click('Retry');

    expect(page.text).toContain(firstCustomer.name);
  });
});
