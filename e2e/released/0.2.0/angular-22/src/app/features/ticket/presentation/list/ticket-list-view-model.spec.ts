import { fakeUseCase, flush, testViewModel } from 'arch-lib/testing';
import { GetTicketList } from '../../domain/get-ticket-list';
import { fakeTicketRelations } from '../../testing/ticket-pages';
import { firstTicket, secondTicket } from '../../testing/ticket-samples';
import { TicketListViewModel } from './ticket-list-view-model';

async function open() {
  fakeTicketRelations();
  const getTicketList = fakeUseCase(GetTicketList);
  const page = testViewModel(TicketListViewModel, {
    providers: [getTicketList.provider],
  });
  await flush();
  return { page, getTicketList };
}

describe('TicketListViewModel', () => {
  it('loads the tickets', async () => {
    const { page, getTicketList } = await open();
    expect(page.viewModel.tickets.isLoading()).toBe(true);

    await getTicketList.lastCall.resolve([firstTicket, secondTicket]);

    expect(page.viewModel.tickets.value()).toEqual([firstTicket, secondTicket]);
  });

  it('stops loading when the page is left', async () => {
    const { page, getTicketList } = await open();

    page.dispose();

    expect(getTicketList.lastCall.status).toBe('aborted');
  });
});
