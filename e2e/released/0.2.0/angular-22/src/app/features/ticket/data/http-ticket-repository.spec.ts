import { provideHttpClient } from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { TestBed } from '@angular/core/testing';
import { firstValueFrom } from 'rxjs';
import { firstTicket, secondTicket, ticketDraft } from '../testing/ticket-samples';
import { HttpTicketRepository } from './http-ticket-repository';
import { TICKET_API_URL } from './ticket-api-url';

describe('HttpTicketRepository', () => {
  let repository: HttpTicketRepository;
  let server: HttpTestingController;

  beforeEach(() => {
    TestBed.configureTestingModule({
      providers: [
        provideHttpClient(),
        provideHttpClientTesting(),
        { provide: TICKET_API_URL, useValue: '/api' },
      ],
    });
    repository = TestBed.inject(HttpTicketRepository);
    server = TestBed.inject(HttpTestingController);
  });

  afterEach(() => server.verify());

  it('gets one ticket', async () => {
    const result = firstValueFrom(repository.get('a/b c'));

    const call = server.expectOne({ method: 'GET' });
    expect(call.request.url).toBe('/api/a%2Fb%20c');
    call.flush(firstTicket);

    expect(await result).toEqual(firstTicket);
  });

  it('gets all tickets', async () => {
    const result = firstValueFrom(repository.getList());

    const call = server.expectOne({ method: 'GET' });
    expect(call.request.url).toBe('/api');
    call.flush([firstTicket, secondTicket]);

    expect(await result).toEqual([firstTicket, secondTicket]);
  });

  it('sends a new ticket', async () => {
    const result = firstValueFrom(repository.create(ticketDraft));

    const call = server.expectOne({ method: 'POST' });
    expect(call.request.url).toBe('/api');
    expect(JSON.parse(String(call.request.serializeBody()))).toEqual(ticketDraft);
    call.flush(firstTicket);

    expect(await result).toEqual(firstTicket);
  });

  it('sends the ticket back with its changes', async () => {
    const result = firstValueFrom(repository.update(firstTicket, ticketDraft));

    const call = server.expectOne({ method: 'PUT' });
    expect(call.request.url).toBe('/api/101');
    expect(JSON.parse(String(call.request.serializeBody()))).toEqual({
      ...firstTicket,
      ...ticketDraft,
    });
    call.flush(firstTicket);

    expect(await result).toEqual(firstTicket);
  });

  it('deletes one ticket', async () => {
    const result = firstValueFrom(repository.delete('a/b c'));

    const call = server.expectOne({ method: 'DELETE' });
    expect(call.request.url).toBe('/api/a%2Fb%20c');
    call.flush('');

    expect(await result).toBeUndefined();
  });
});
