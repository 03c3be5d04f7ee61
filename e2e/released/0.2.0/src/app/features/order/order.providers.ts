import { Provider } from '@angular/core';
import { provideRelated } from 'arch-lib/list';
import { HttpOrderRepository } from './data/http-order-repository';
import { OrderRepository } from './domain/order-repository';

export function provideOrderFeature(): Provider[] {
  return [
    // The one place where the repository is chosen.
    { provide: OrderRepository, useExisting: HttpOrderRepository },
    provideRelated('customer', () =>
      import('./presentation/related/orders-by-customer').then((m) => m.OrdersByCustomer),
    ),
  ];
}
