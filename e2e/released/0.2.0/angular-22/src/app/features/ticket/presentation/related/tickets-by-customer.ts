import { Component, computed, inject, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { ArchAsync, query } from 'arch-lib';
import { queryRecords } from 'arch-lib/list';
import { GetTicketList } from '../../domain/get-ticket-list';
import { ticketListPath, ticketPath } from '../../ticket-path';

@Component({
  selector: 'app-tickets-by-customer',
  imports: [ArchAsync, RouterLink],
  templateUrl: './tickets-by-customer.html',
})
export class TicketsByCustomer {
  /** The id of the customer whose page shows this. */
  readonly key = input.required<string>();

  protected readonly tickets = query(inject(GetTicketList));
  protected readonly rows = computed(() =>
    queryRecords(this.tickets.value() ?? [], { where: { customerId: this.key() } })
      .slice(0, 10)
      .map((ticket) => ({ ticket, link: ticketPath.link({ ticketId: ticket.id }) })),
  );
  protected readonly listLink = computed(() =>
    ticketListPath.link({}, { query: { customerId: this.key() } }),
  );
}
