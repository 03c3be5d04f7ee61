import { Service, inject } from '@angular/core';
import { ReadUseCase, Topics } from 'arch-lib/cache';
import { Observable } from 'rxjs';
import { Ticket } from './ticket';
import { TicketRepository } from './ticket-repository';
import { TICKET_TOPIC } from './ticket-topic';

@Service()
export class GetTicketList extends ReadUseCase<void, Ticket[]> {
  private readonly repository = inject(TicketRepository);

  protected reads(): Topics {
    return TICKET_TOPIC;
  }

  protected execute(): Observable<Ticket[]> {
    return this.repository.getList();
  }
}
