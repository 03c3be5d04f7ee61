import { Failure } from 'arch-lib';
import { throwError } from 'rxjs';
import { InMemoryTicketRepository } from '../../data/in-memory-ticket-repository';
import { openTicketPage } from '../../testing/ticket-pages';
import { firstTicket, secondTicket } from '../../testing/ticket-samples';

describe('TicketListPage', () => {
  let repository: InMemoryTicketRepository;

  beforeEach(() => {
    repository = new InMemoryTicketRepository();
    repository.records = [firstTicket, secondTicket];
  });

  it('lists the tickets', async () => {
    const page = await openTicketPage('', repository);

    expect(page.text).toContain(firstTicket.name);
    expect(page.text).toContain(secondTicket.name);
  });

  it('says so when there are none', async () => {
    repository.records = [];

    const page = await openTicketPage('', repository);

    expect(page.text).toContain('No tickets yet.');
  });

  it('takes its search from the address', async () => {
    const page = await openTicketPage('?q=nothing-like-this', repository);
    expect(page.text).toContain('No tickets match.');

    await page.click('Show all');

    expect(page.text).toContain(firstTicket.name);
    expect(page.url).toBe('/tickets');
  });

  it('links each row to its ticket', async () => {
    const page = await openTicketPage('', repository);

    await page.click(firstTicket.name);

    expect(page.url).toBe('/tickets/101');
  });

  it('shows a failure, and loads again on Retry', async () => {
    const working = repository.getList.bind(repository);
    repository.getList = () => throwError(() => new Failure('network', 'No connection.'));
    const page = await openTicketPage('', repository);
    expect(page.find('[role="alert"]').textContent).toContain('No connection.');

    repository.getList = working;
    await page.click('Retry');

    expect(page.text).toContain(firstTicket.name);
  });
});
