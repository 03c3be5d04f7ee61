import { Failure } from 'arch-lib';
import { throwError } from 'rxjs';
import { InMemoryTicketRepository } from '../../data/in-memory-ticket-repository';
import { openTicketPage } from '../../testing/ticket-pages';
import { firstTicket, secondTicket } from '../../testing/ticket-samples';

describe('TicketDetailPage', () => {
  let repository: InMemoryTicketRepository;

  beforeEach(() => {
    repository = new InMemoryTicketRepository();
    repository.records = [firstTicket, secondTicket];
  });

  it('shows the ticket', async () => {
    const page = await openTicketPage('/101', repository);

    expect(page.find('h1').textContent).toContain(firstTicket.name);
  });

  it('says so when it does not exist', async () => {
    const page = await openTicketPage('/999', repository);

    expect(page.text).toContain('Ticket not found');
  });

  it('shows a failure, and loads again on Retry', async () => {
    const working = repository.get.bind(repository);
    repository.get = () => throwError(() => new Failure('network', 'No connection.'));
    const page = await openTicketPage('/101', repository);
    expect(page.find('[role="alert"]').textContent).toContain('No connection.');

    repository.get = working;
    await page.click('Retry');

    expect(page.text).toContain(firstTicket.name);
  });

  it('deletes it only once that is confirmed', async () => {
    const page = await openTicketPage('/101', repository);

    await page.click('Delete');
    expect(repository.records).toEqual([firstTicket, secondTicket]);
    await page.click('Delete');

    expect(repository.records).toEqual([secondTicket]);
    expect(page.url).toBe('/tickets');
  });

  it('keeps it when deleting is cancelled', async () => {
    const page = await openTicketPage('/101', repository);

    await page.click('Delete');
    await page.click('Cancel');

    expect(page.url).toBe('/tickets/101');
    expect(repository.records).toEqual([firstTicket, secondTicket]);
  });

  it('stays and says why when deleting fails', async () => {
    repository.delete = () => throwError(() => new Failure('conflict', 'It is in use.'));
    const page = await openTicketPage('/101', repository);

    await page.click('Delete');
    await page.click('Delete');

    expect(page.find('[role="alert"]').textContent).toContain('It is in use.');
    expect(page.url).toBe('/tickets/101');
  });
});
