import { Service, inject } from '@angular/core';
import { Topics, WriteUseCase } from 'arch-lib/cache';
import { Observable } from 'rxjs';
import { TicketRepository } from './ticket-repository';
import { TICKET_TOPIC } from './ticket-topic';

@Service()
export class DeleteTicket extends WriteUseCase<string, void> {
  private readonly repository = inject(TicketRepository);

  protected changes(id: string): Topics {
    return TICKET_TOPIC.deleted(id);
  }

  protected execute(id: string): Observable<void> {
    return this.repository.delete(id);
  }
}
