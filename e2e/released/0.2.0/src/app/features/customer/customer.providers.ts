import { Provider } from '@angular/core';
import { HttpCustomerRepository } from './data/http-customer-repository';
import { CustomerRepository } from './domain/customer-repository';

export function provideCustomerFeature(): Provider[] {
  return [
    // The one place where the repository is chosen.
    { provide: CustomerRepository, useExisting: HttpCustomerRepository },
  ];
}
