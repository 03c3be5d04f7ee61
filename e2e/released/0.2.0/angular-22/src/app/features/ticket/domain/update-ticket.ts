import { Service, inject } from '@angular/core';
import { Topics, WriteUseCase } from 'arch-lib/cache';
import { Observable, switchMap } from 'rxjs';
import { Ticket, TicketDraft } from './ticket';
import { TicketRepository } from './ticket-repository';
import { TICKET_TOPIC } from './ticket-topic';

export interface TicketUpdate {
  readonly id: string;
  /** Is given the latest ticket, so that a save puts back no value that has changed meanwhile. */
  readonly edit: (ticket: Ticket) => TicketDraft;
}

@Service()
export class UpdateTicket extends WriteUseCase<TicketUpdate, Ticket> {
  private readonly repository = inject(TicketRepository);

  protected changes({ id }: TicketUpdate): Topics {
    return TICKET_TOPIC.one(id);
  }

  protected execute({ id, edit }: TicketUpdate): Observable<Ticket> {
    return this.repository
      .get(id)
      .pipe(switchMap((ticket) => this.repository.update(ticket, edit(ticket))));
  }
}
