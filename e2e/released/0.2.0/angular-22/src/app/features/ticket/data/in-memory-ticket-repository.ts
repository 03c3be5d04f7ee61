import { Service } from '@angular/core';
import { Failure } from 'arch-lib';
import { Observable, defer, of } from 'rxjs';
import { Ticket, TicketDraft } from '../domain/ticket';
import { TicketRepository } from '../domain/ticket-repository';

/** Keeps tickets for as long as the app is open. The specs use it as their fake. */
@Service()
export class InMemoryTicketRepository implements TicketRepository {
  records: readonly Ticket[] = [];

  private nextId = 1;

  get(id: string): Observable<Ticket> {
    return defer(() => of(this.find(id)));
  }

  getList(): Observable<Ticket[]> {
    return defer(() => of([...this.records]));
  }

  create(draft: TicketDraft): Observable<Ticket> {
    return defer(() => {
      const created: Ticket = { ...draft, id: String(this.nextId++) };
      this.records = [...this.records, created];
      return of(created);
    });
  }

  update(ticket: Ticket, changes: TicketDraft): Observable<Ticket> {
    return defer(() => {
      const current = this.find(ticket.id);
      const saved: Ticket = { ...current, ...changes };
      this.records = this.records.map((candidate) => (candidate === current ? saved : candidate));
      return of(saved);
    });
  }

  delete(id: string): Observable<void> {
    return defer(() => {
      const current = this.find(id);
      this.records = this.records.filter((candidate) => candidate !== current);
      return of(undefined);
    });
  }

  private find(id: string): Ticket {
    const ticket = this.records.find((candidate) => candidate.id === id);
    if (!ticket) {
      throw new Failure('notFound', 'This ticket does not exist.');
    }
    return ticket;
  }
}
