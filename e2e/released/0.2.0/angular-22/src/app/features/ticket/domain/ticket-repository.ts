import { Observable } from 'rxjs';
import { Ticket, TicketDraft } from './ticket';

/** Where tickets are kept. A call starts on subscribing, and stops on unsubscribing. */
export abstract class TicketRepository {
  abstract get(id: string): Observable<Ticket>;
  abstract getList(): Observable<Ticket[]>;
  abstract create(draft: TicketDraft): Observable<Ticket>;
  abstract update(ticket: Ticket, changes: TicketDraft): Observable<Ticket>;
  abstract delete(id: string): Observable<void>;
}
