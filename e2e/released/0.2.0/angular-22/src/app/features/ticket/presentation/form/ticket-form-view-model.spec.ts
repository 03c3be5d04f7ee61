import { Failure } from 'arch-lib';
import { fakeUseCase, flush, testViewModel } from 'arch-lib/testing';
import { CreateTicket } from '../../domain/create-ticket';
import { GetTicket } from '../../domain/get-ticket';
import { UpdateTicket } from '../../domain/update-ticket';
import { fakeTicketRelations } from '../../testing/ticket-pages';
import { firstTicket } from '../../testing/ticket-samples';
import { TicketFormViewModel } from './ticket-form-view-model';

async function open() {
  fakeTicketRelations();
  const getTicket = fakeUseCase(GetTicket);
  const createTicket = fakeUseCase(CreateTicket);
  const updateTicket = fakeUseCase(UpdateTicket);
  const page = testViewModel(TicketFormViewModel, {
    providers: [getTicket.provider, createTicket.provider, updateTicket.provider],
  });
  await flush();
  page.viewModel.form.name().controlValue.set('New name');
  page.viewModel.form.customerId().controlValue.set('102');
  page.viewModel.form.urgent().controlValue.set(true);
  page.viewModel.form.state().controlValue.set('open');
  return { page, getTicket, createTicket, updateTicket };
}

describe('TicketFormViewModel', () => {
  it('saves once, however often Save is clicked', async () => {
    const { page, createTicket } = await open();
    const saved = page.record(page.viewModel.save.saved);

    void page.viewModel.save.submit();
    void page.viewModel.save.submit();
    await flush();
    await createTicket.lastCall.resolve(firstTicket);

    expect(createTicket.calls.length).toBe(1);
    expect(saved.length).toBe(1);
    expect(page.viewModel.save.hasUnsavedInput()).toBe(false);
  });

  it('says why saving failed, and keeps the input', async () => {
    const { page, createTicket } = await open();

    void page.viewModel.save.submit();
    await flush();
    await createTicket.lastCall.fail(new Failure('network', 'No connection.'));

    expect(page.viewModel.save.problems()).toEqual(['No connection.']);
    expect(page.viewModel.save.hasUnsavedInput()).toBe(true);
  });
});
