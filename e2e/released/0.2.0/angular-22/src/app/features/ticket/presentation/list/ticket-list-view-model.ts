import { Injectable, inject } from '@angular/core';
import { ViewModel, query } from 'arch-lib';
import { listState, localPages } from 'arch-lib/list';
import { customerLookup } from '../../../customer/customer-lookup';
import { GetTicketList } from '../../domain/get-ticket-list';
import { TICKET_STATES } from '../../domain/ticket';

@Injectable()
export class TicketListViewModel extends ViewModel {
  readonly customerLookup = customerLookup();
  readonly list = listState({
    sort: ['name', 'customerId', 'urgent', 'state'],
    filters: {
      customerId: 'string',
      urgent: 'boolean',
      state: TICKET_STATES,
    },
  });
  readonly tickets = localPages(query(inject(GetTicketList)), this.list, {
    searchIn: (ticket) => [ticket.name, this.customerLookup.nameOf(ticket.customerId)],
    sortBy: {
      customerId: (ticket) => this.customerLookup.nameOf(ticket.customerId),
      state: (ticket) => TICKET_STATES.findIndex((entry) => entry === ticket.state),
    },
  });
}
