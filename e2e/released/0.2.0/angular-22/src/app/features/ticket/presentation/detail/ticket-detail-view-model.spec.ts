import { fakeUseCase, flush, testViewModel } from 'arch-lib/testing';
import { ConfirmationDialog } from 'arch-lib/ui';
import { DeleteTicket } from '../../domain/delete-ticket';
import { GetTicket } from '../../domain/get-ticket';
import { fakeTicketRelations } from '../../testing/ticket-pages';
import { firstTicket } from '../../testing/ticket-samples';
import { TicketDetailViewModel } from './ticket-detail-view-model';

async function open() {
  fakeTicketRelations();
  const getTicket = fakeUseCase(GetTicket);
  const deleteTicket = fakeUseCase(DeleteTicket);
  const page = testViewModel(TicketDetailViewModel, {
    providers: [
      getTicket.provider,
      deleteTicket.provider,
      { provide: ConfirmationDialog, useValue: { open: () => Promise.resolve(true) } },
    ],
    params: { ticketId: firstTicket.id },
  });
  await flush();
  return { page, getTicket, deleteTicket };
}

describe('TicketDetailViewModel', () => {
  it('loads the ticket that the route names', async () => {
    const { page, getTicket } = await open();

    await getTicket.lastCall.resolve(firstTicket);

    expect(getTicket.lastCall.input).toEqual(firstTicket.id);
    expect(page.viewModel.ticket.value()).toEqual(firstTicket);
  });

  it('deletes once, however often it is asked to', async () => {
    const { page, deleteTicket } = await open();
    const events = page.record(page.viewModel.events);

    void page.viewModel.deleteTicket();
    await flush();
    void page.viewModel.deleteTicket();
    await flush();
    await deleteTicket.lastCall.resolve();

    expect(deleteTicket.calls.length).toBe(1);
    expect(events).toEqual(['deleted']);
  });
});
