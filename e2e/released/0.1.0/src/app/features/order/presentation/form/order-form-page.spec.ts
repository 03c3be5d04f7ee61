import { Failure } from 'arch-lib';
import { throwError } from 'rxjs';
import { InMemoryOrderRepository } from '../../data/in-memory-order-repository';
import { OrderPageDriver } from '../../testing/order-page-driver';
import { firstOrder, secondOrder } from '../../testing/order-samples';

function fillIn(page: OrderPageDriver): void {
  page.fill('order-title', 'New title');
  page.fill('order-total', '30');
  page.find('#order-paid').click();
  page.fill('order-placed', '2025-03-03T09:30');
  page.choose('order-state', 1);
  page.fill('order-codes-0', '30');
}

describe('OrderFormPage', () => {
  let repository: InMemoryOrderRepository;

  beforeEach(() => {
    repository = new InMemoryOrderRepository();
    repository.records = [firstOrder, secondOrder];
  });

  it('creates the order', async () => {
    const page = await OrderPageDriver.open('/order/new', repository);

    fillIn(page);
    await page.click('Save');

    const saved = repository.records.at(-1);
    expect(repository.records.length).toBe(3);
    expect(saved?.title).toBe('New title');
    expect(saved?.total).toBe(30);
    expect(saved?.paid).toBe(true);
    expect(saved?.state).toBe('open');
    expect(page.url).not.toBe('/order/new');
  });

  it('saves changes to the order, and keeps the rest', async () => {
    const page = await OrderPageDriver.open('/order/101/edit', repository);

    fillIn(page);
    await page.click('Save');

    const saved = repository.records.at(0);
    expect(repository.records.length).toBe(2);
    expect(saved?.title).toBe('New title');
    expect(saved?.total).toBe(30);
    expect(saved?.paid).toBe(false);
    expect(saved?.state).toBe('open');
    expect(saved?.number).toEqual(firstOrder.number);
    expect(saved?.extra).toEqual(firstOrder.extra);
    expect(page.url).toBe('/order/101');
  });

  it('saves nothing while a required field is empty', async () => {
    const page = await OrderPageDriver.open('/order/new', repository);

    page.fill('order-title', '');
    await page.click('Save');

    expect(page.find('#order-title-error').textContent).toContain('required');
    expect(repository.records).toEqual([firstOrder, secondOrder]);
  });

  it('shows what the server objects to at its field', async () => {
    const fieldErrors = { title: ['It is taken.'] };
    repository.create = () =>
      throwError(() => new Failure('validation', 'Not saved.', { fieldErrors }));
    const page = await OrderPageDriver.open('/order/new', repository);

    fillIn(page);
    await page.click('Save');

    expect(page.find('#order-title-error').textContent).toContain('It is taken.');
  });

  it('stays when the user declines to discard their input', async () => {
    const confirm = window.confirm.bind(window);
    const page = await OrderPageDriver.open('/order/new', repository);
    fillIn(page);

    window.confirm = () => false;
    await page.click('Cancel');
    window.confirm = confirm;

    expect(page.url).toBe('/order/new');
  });
});
