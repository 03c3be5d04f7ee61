import { Provider } from '@angular/core';
import { provideRelated } from 'arch-lib/list';
import { HttpTicketRepository } from './data/http-ticket-repository';
import { TicketRepository } from './domain/ticket-repository';

export function provideTicketFeature(): Provider[] {
  return [
    // The one place where the repository is chosen.
    { provide: TicketRepository, useExisting: HttpTicketRepository },
    provideRelated('customer', () =>
      import('./presentation/related/tickets-by-customer').then((m) => m.TicketsByCustomer),
    ),
  ];
}
