import { HttpClient } from '@angular/common/http';
import { Service, inject } from '@angular/core';
import { apiMapping } from 'arch-lib/http';
import { Observable, map } from 'rxjs';
import { Ticket, TicketDraft } from '../domain/ticket';
import { TicketRepository } from '../domain/ticket-repository';
import { TICKET_API_URL } from './ticket-api-url';

const ticketMapping = apiMapping<Ticket>({ id: 'id' });

@Service()
export class HttpTicketRepository implements TicketRepository {
  private readonly http = inject(HttpClient);
  private readonly baseUrl = inject(TICKET_API_URL);

  get(id: string): Observable<Ticket> {
    return this.http.get(this.urlOf(id)).pipe(ticketMapping.one());
  }

  getList(): Observable<Ticket[]> {
    return this.http.get(this.baseUrl).pipe(ticketMapping.list());
  }

  create(draft: TicketDraft): Observable<Ticket> {
    return this.http.post(this.baseUrl, draft).pipe(ticketMapping.saved(draft));
  }

  update(ticket: Ticket, changes: TicketDraft): Observable<Ticket> {
    const body = { ...ticket, ...changes };
    return this.http.put(this.urlOf(ticket.id), body).pipe(ticketMapping.saved(body));
  }

  delete(id: string): Observable<void> {
    return this.http.delete(this.urlOf(id), { responseType: 'text' }).pipe(map(() => undefined));
  }

  private urlOf(id: string): string {
    return `${this.baseUrl}/${encodeURIComponent(id)}`;
  }
}
