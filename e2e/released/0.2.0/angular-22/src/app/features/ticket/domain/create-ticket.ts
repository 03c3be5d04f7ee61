import { Service, inject } from '@angular/core';
import { Topics, WriteUseCase } from 'arch-lib/cache';
import { Observable } from 'rxjs';
import { Ticket, TicketDraft } from './ticket';
import { TicketRepository } from './ticket-repository';
import { TICKET_TOPIC } from './ticket-topic';

@Service()
export class CreateTicket extends WriteUseCase<TicketDraft, Ticket> {
  private readonly repository = inject(TicketRepository);

  protected changes(): Topics {
    return TICKET_TOPIC;
  }

  protected execute(draft: TicketDraft): Observable<Ticket> {
    return this.repository.create(draft);
  }
}
