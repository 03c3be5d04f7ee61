import { Service, inject } from '@angular/core';
import { ReadUseCase, Topics } from 'arch-lib/cache';
import { Observable } from 'rxjs';
import { Ticket } from './ticket';
import { TicketRepository } from './ticket-repository';
import { TICKET_TOPIC } from './ticket-topic';

@Service()
export class GetTicket extends ReadUseCase<string, Ticket> {
  private readonly repository = inject(TicketRepository);

  protected reads(id: string): Topics {
    return TICKET_TOPIC.one(id);
  }

  protected execute(id: string): Observable<Ticket> {
    return this.repository.get(id);
  }
}
