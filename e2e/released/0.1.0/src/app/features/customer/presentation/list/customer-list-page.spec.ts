import { Failure } from 'arch-lib';
import { throwError } from 'rxjs';
import { InMemoryCustomerRepository } from '../../data/in-memory-customer-repository';
import { CustomerPageDriver } from '../../testing/customer-page-driver';
import { firstCustomer, secondCustomer } from '../../testing/customer-samples';

describe('CustomerListPage', () => {
  let repository: InMemoryCustomerRepository;

  beforeEach(() => {
    repository = new InMemoryCustomerRepository();
    repository.records = [firstCustomer, secondCustomer];
  });

  it('lists the customers', async () => {
    const page = await CustomerPageDriver.open('/customer', repository);

    expect(page.text).toContain(firstCustomer.name);
    expect(page.text).toContain(secondCustomer.name);
  });

  it('says so when there are none', async () => {
    repository.records = [];

    const page = await CustomerPageDriver.open('/customer', repository);

    expect(page.text).toContain('No customers yet.');
  });

  it('links each row to its customer', async () => {
    const page = await CustomerPageDriver.open('/customer', repository);

    await page.click(firstCustomer.name);

    expect(page.url).toBe('/customer/101');
  });

  it('shows a failure, and loads again on Retry', async () => {
    const working = repository.watchList.bind(repository);
    repository.watchList = () => throwError(() => new Failure('network', 'No connection.'));
    const page = await CustomerPageDriver.open('/customer', repository);
    expect(page.find('[role="alert"]').textContent).toContain('No connection.');

    repository.watchList = working;
    await page.click('Retry');

    expect(page.text).toContain(firstCustomer.name);
  });
});
