import { inject } from '@angular/core';
import { Lookup, lookup } from 'arch-lib/list';
import { GetTicketList } from './domain/get-ticket-list';
import { ticketPath } from './ticket-path';

/** Names tickets by their ids, for the pickers and links of any page. */
export function ticketLookup(): Lookup<string> {
  return lookup({
    all: inject(GetTicketList),
    id: (ticket) => ticket.id,
    name: (ticket) => ticket.name,
    link: (id) => ticketPath.link({ ticketId: id }),
  });
}
