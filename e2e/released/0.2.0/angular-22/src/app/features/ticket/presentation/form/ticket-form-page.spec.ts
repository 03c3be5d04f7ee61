import { Failure } from 'arch-lib';
import { throwError } from 'rxjs';
import { PageDriver } from '../../../../testing/page-driver';
import { secondCustomer } from '../../../customer/testing/customer-samples';
import { InMemoryTicketRepository } from '../../data/in-memory-ticket-repository';
import { openTicketPage } from '../../testing/ticket-pages';
import { firstTicket, secondTicket } from '../../testing/ticket-samples';

async function fillIn(page: PageDriver): Promise<void> {
  await page.fill('Name', 'New name');
  await page.pick('Customer', secondCustomer.name);
  await page.toggle('Urgent');
  await page.choose('State', 'Open');
}

async function change(page: PageDriver): Promise<void> {
  await page.fill('Name', 'New name');
  await page.pick('Customer', secondCustomer.name);
  await page.toggle('Urgent');
  await page.choose('State', 'Open');
  await page.fill('Tags 1', 'New tags');
}

describe('TicketFormPage', () => {
  let repository: InMemoryTicketRepository;

  beforeEach(() => {
    repository = new InMemoryTicketRepository();
    repository.records = [firstTicket, secondTicket];
  });

  it('creates the ticket', async () => {
    const page = await openTicketPage('/new', repository);

    await fillIn(page);
    await page.click('Save');

    const [saved] = repository.records.slice(-1);
    expect(repository.records.length).toBe(3);
    expect(saved?.name).toBe('New name');
    expect(saved?.customerId).toBe('102');
    expect(saved?.urgent).toBe(true);
    expect(saved?.state).toBe('open');
    expect(page.url.endsWith('/new')).toBe(false);
  });

  it('saves changes to the ticket, and keeps the rest', async () => {
    const page = await openTicketPage('/101/edit', repository);

    await change(page);
    await page.click('Save');

    const [saved] = repository.records;
    expect(repository.records.length).toBe(2);
    expect(saved?.name).toBe('New name');
    expect(saved?.customerId).toBe('102');
    expect(saved?.urgent).toBe(false);
    expect(saved?.state).toBe('open');
    expect(saved?.id).toEqual(firstTicket.id);
    expect(page.url).toBe('/tickets/101');
  });

  it('saves nothing while a required field is empty', async () => {
    const page = await openTicketPage('/new', repository);

    await page.fill('Name', '');
    await page.click('Save');

    expect(page.messageOf('Name')).toContain('required');
    expect(repository.records).toEqual([firstTicket, secondTicket]);
  });

  it('shows what the server objects to at its field', async () => {
    const fieldErrors = { name: ['It is taken.'] };
    repository.create = () =>
      throwError(() => new Failure('validation', 'Not saved.', { fieldErrors }));
    const page = await openTicketPage('/new', repository);

    await fillIn(page);
    await page.click('Save');

    expect(page.messageOf('Name')).toContain('It is taken.');
  });

  it('stays when the user declines to discard their input', async () => {
    const page = await openTicketPage('/new', repository);
    await fillIn(page);

    await page.click('Cancel');
    await page.click('Keep editing');

    expect(page.url).toBe('/tickets/new');
  });
});
