import { Failure } from 'arch-lib';
import { throwError } from 'rxjs';
import { InMemoryOrderRepository } from '../../data/in-memory-order-repository';
import { openOrderPage } from '../../testing/order-pages';
import { firstOrder, secondOrder } from '../../testing/order-samples';

describe('OrderListPage', () => {
  let repository: InMemoryOrderRepository;

  beforeEach(() => {
    repository = new InMemoryOrderRepository();
    repository.records = [firstOrder, secondOrder];
  });

  it('lists the orders', async () => {
    const page = await openOrderPage('', repository);

    expect(page.text).toContain(firstOrder.title);
    expect(page.text).toContain(secondOrder.title);
  });

  it('says so when there are none', async () => {
    repository.records = [];

    const page = await openOrderPage('', repository);

    expect(page.text).toContain('No orders yet.');
  });

  it('takes its search from the address', async () => {
    const page = await openOrderPage('?q=nothing-like-this', repository);
    expect(page.text).toContain('No orders match.');

    await page.click('Show all');

    expect(page.text).toContain(firstOrder.title);
    expect(page.url).toBe('/orders');
  });

  it('links each row to its order', async () => {
    const page = await openOrderPage('', repository);

    await page.click(firstOrder.title);

    expect(page.url).toBe('/orders/101');
  });

  it('shows a failure, and loads again on Retry', async () => {
    const working = repository.getList.bind(repository);
    repository.getList = () => throwError(() => new Failure('network', 'No connection.'));
    const page = await openOrderPage('', repository);
    expect(page.find('[role="alert"]').textContent).toContain('No connection.');

    repository.getList = working;
    await page.click('Retry');

    expect(page.text).toContain(firstOrder.title);
  });
});
