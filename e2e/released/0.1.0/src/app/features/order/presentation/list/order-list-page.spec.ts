import { Failure } from 'arch-lib';
import { throwError } from 'rxjs';
import { InMemoryOrderRepository } from '../../data/in-memory-order-repository';
import { OrderPageDriver } from '../../testing/order-page-driver';
import { firstOrder, secondOrder } from '../../testing/order-samples';

describe('OrderListPage', () => {
  let repository: InMemoryOrderRepository;

  beforeEach(() => {
    repository = new InMemoryOrderRepository();
    repository.records = [firstOrder, secondOrder];
  });

  it('lists the orders', async () => {
    const page = await OrderPageDriver.open('/order', repository);

    expect(page.text).toContain(firstOrder.title);
    expect(page.text).toContain(secondOrder.title);
  });

  it('says so when there are none', async () => {
    repository.records = [];

    const page = await OrderPageDriver.open('/order', repository);

    expect(page.text).toContain('No orders yet.');
  });

  it('links each row to its order', async () => {
    const page = await OrderPageDriver.open('/order', repository);

    await page.click(firstOrder.title);

    expect(page.url).toBe('/order/101');
  });

  it('shows a failure, and loads again on Retry', async () => {
    const working = repository.getList.bind(repository);
    repository.getList = () => throwError(() => new Failure('network', 'No connection.'));
    const page = await OrderPageDriver.open('/order', repository);
    expect(page.find('[role="alert"]').textContent).toContain('No connection.');

    repository.getList = working;
    await page.click('Retry');

    expect(page.text).toContain(firstOrder.title);
  });
});
