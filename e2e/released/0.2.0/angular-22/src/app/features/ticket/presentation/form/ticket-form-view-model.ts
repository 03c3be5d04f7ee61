import { Injectable, inject } from '@angular/core';
import { ViewModel, command, query } from 'arch-lib';
import { routeParam } from 'arch-lib/router';
import { signalSubmission } from 'arch-lib/signal-forms';
import { customerLookup } from '../../../customer/customer-lookup';
import { CreateTicket } from '../../domain/create-ticket';
import { GetTicket } from '../../domain/get-ticket';
import { UpdateTicket } from '../../domain/update-ticket';
import { ticketPath } from '../../ticket-path';
import { createTicketForm, toTicketDraft, toTicketFormValue } from './ticket-form';

@Injectable()
export class TicketFormViewModel extends ViewModel {
  private readonly id = ticketPath.signals().params.ticketId;
  private readonly create = command(inject(CreateTicket));
  private readonly update = command(inject(UpdateTicket));

  readonly editing = routeParam('ticketId', { optional: true })() !== undefined;
  readonly customerLookup = customerLookup();
  readonly ticket = query(inject(GetTicket), {
    input: () => (this.editing ? this.id() : undefined),
  });
  readonly form = createTicketForm();
  readonly save = signalSubmission(this.form, {
    follow: () => {
      const ticket = this.ticket.value();
      return ticket && toTicketFormValue(ticket);
    },
    send: (value, changed) =>
      this.editing
        ? this.update.run({
            id: this.id(),
            edit: (latest) => toTicketDraft({ ...toTicketFormValue(latest), ...changed }),
          })
        : this.create.run(toTicketDraft(value)),
    success: 'Ticket saved.',
  });
}
