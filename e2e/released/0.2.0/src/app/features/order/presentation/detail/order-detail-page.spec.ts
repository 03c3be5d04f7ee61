import { Failure } from 'arch-lib';
import { throwError } from 'rxjs';
import { InMemoryOrderRepository } from '../../data/in-memory-order-repository';
import { openOrderPage } from '../../testing/order-pages';
import { firstOrder, secondOrder } from '../../testing/order-samples';

describe('OrderDetailPage', () => {
  let repository: InMemoryOrderRepository;

  beforeEach(() => {
    repository = new InMemoryOrderRepository();
    repository.records = [firstOrder, secondOrder];
  });

  it('shows the order', async () => {
    const page = await openOrderPage('/101', repository);

    expect(page.find('h1').textContent).toContain(firstOrder.title);
  });

  it('says so when it does not exist', async () => {
    const page = await openOrderPage('/999', repository);

    expect(page.text).toContain('Order not found');
  });

  it('shows a failure, and loads again on Retry', async () => {
    const working = repository.get.bind(repository);
    repository.get = () => throwError(() => new Failure('network', 'No connection.'));
    const page = await openOrderPage('/101', repository);
    expect(page.find('[role="alert"]').textContent).toContain('No connection.');

    repository.get = working;
    await page.click('Retry');

    expect(page.text).toContain(firstOrder.title);
  });

  it('deletes it only once that is confirmed', async () => {
    const page = await openOrderPage('/101', repository);

    await page.click('Delete');
    expect(repository.records).toEqual([firstOrder, secondOrder]);
    await page.click('Delete');

    expect(repository.records).toEqual([secondOrder]);
    expect(page.url).toBe('/orders');
  });

  it('keeps it when deleting is cancelled', async () => {
    const page = await openOrderPage('/101', repository);

    await page.click('Delete');
    await page.click('Cancel');

    expect(page.url).toBe('/orders/101');
    expect(repository.records).toEqual([firstOrder, secondOrder]);
  });

  it('stays and says why when deleting fails', async () => {
    repository.delete = () => throwError(() => new Failure('conflict', 'It is in use.'));
    const page = await openOrderPage('/101', repository);

    await page.click('Delete');
    await page.click('Delete');

    expect(page.find('[role="alert"]').textContent).toContain('It is in use.');
    expect(page.url).toBe('/orders/101');
  });
});
