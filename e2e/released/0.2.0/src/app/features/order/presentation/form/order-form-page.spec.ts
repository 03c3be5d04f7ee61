import { Failure } from 'arch-lib';
import { throwError } from 'rxjs';
import { PageDriver } from '../../../../testing/material-page-driver';
import { secondCustomer } from '../../../customer/testing/customer-samples';
import { InMemoryOrderRepository } from '../../data/in-memory-order-repository';
import { openOrderPage } from '../../testing/order-pages';
import { firstOrder, secondOrder } from '../../testing/order-samples';

async function fillIn(page: PageDriver): Promise<void> {
  await page.fill('Title', 'New title');
  await page.pick('Customer', secondCustomer.name);
  await page.toggle('Paid');
  await page.fill('Placed', '2025-03-03T09:30');
  await page.choose('State', 'Open');
  await page.fill('Codes 1', '30');
}

describe('OrderFormPage', () => {
  let repository: InMemoryOrderRepository;

  beforeEach(() => {
    repository = new InMemoryOrderRepository();
    repository.records = [firstOrder, secondOrder];
  });

  it('creates the order', async () => {
    const page = await openOrderPage('/new', repository);

    await fillIn(page);
    await page.click('Save');

    const [saved] = repository.records.slice(-1);
    expect(repository.records.length).toBe(3);
    expect(saved?.title).toBe('New title');
    expect(saved?.customerId).toBe('102');
    expect(saved?.paid).toBe(true);
    expect(saved?.state).toBe('open');
    expect(page.url.endsWith('/new')).toBe(false);
  });

  it('saves changes to the order, and keeps the rest', async () => {
    const page = await openOrderPage('/101/edit', repository);

    await fillIn(page);
    await page.click('Save');

    const [saved] = repository.records;
    expect(repository.records.length).toBe(2);
    expect(saved?.title).toBe('New title');
    expect(saved?.customerId).toBe('102');
    expect(saved?.paid).toBe(false);
    expect(saved?.state).toBe('open');
    expect(saved?.number).toEqual(firstOrder.number);
    expect(page.url).toBe('/orders/101');
  });

  it('saves nothing while a required field is empty', async () => {
    const page = await openOrderPage('/new', repository);

    await page.fill('Title', '');
    await page.click('Save');

    expect(page.messageOf('Title')).toContain('required');
    expect(repository.records).toEqual([firstOrder, secondOrder]);
  });

  it('shows what the server objects to at its field', async () => {
    const fieldErrors = { title: ['It is taken.'] };
    repository.create = () =>
      throwError(() => new Failure('validation', 'Not saved.', { fieldErrors }));
    const page = await openOrderPage('/new', repository);

    await fillIn(page);
    await page.click('Save');

    expect(page.messageOf('Title')).toContain('It is taken.');
  });

  it('stays when the user declines to discard their input', async () => {
    const page = await openOrderPage('/new', repository);
    await fillIn(page);

    await page.click('Cancel');
    await page.click('Keep editing');

    expect(page.url).toBe('/orders/new');
  });
});
