import { Injectable, inject } from '@angular/core';
import { AppStatus, ViewModel, command, query, uiEvents } from 'arch-lib';
import { confirmation } from 'arch-lib/ui';
import { customerLookup } from '../../../customer/customer-lookup';
import { DeleteTicket } from '../../domain/delete-ticket';
import { GetTicket } from '../../domain/get-ticket';
import { ticketPath } from '../../ticket-path';

@Injectable()
export class TicketDetailViewModel extends ViewModel {
  private readonly appStatus = inject(AppStatus);
  private readonly ask = confirmation();
  private readonly id = ticketPath.signals().params.ticketId;

  readonly customerLookup = customerLookup();
  readonly ticket = query(inject(GetTicket), { input: this.id });
  readonly events = uiEvents<'deleted'>();
  readonly remove = command(inject(DeleteTicket), {
    concurrency: 'drop',
    onSuccess: () => this.events.emit('deleted'),
  });

  async deleteTicket(): Promise<void> {
    const agreed = await this.ask({
      title: 'Delete this ticket?',
      message: 'This cannot be undone.',
      accept: 'Delete',
      danger: true,
    });
    // Unlike a callback, this goes on after the page has gone.
    if (agreed && (await this.remove.run(this.id())).ok) {
      this.appStatus.success('Ticket deleted.');
    }
  }
}
