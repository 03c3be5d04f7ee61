import { Injectable, inject } from '@angular/core';
import { AppStatus, ViewModel, command, query, uiEvents } from 'arch-lib';
import { routeParam } from 'arch-lib/router';
import { DeleteCustomer } from '../../domain/delete-customer';
import { WatchCustomer } from '../../domain/watch-customer';

@Injectable()
export class CustomerDetailViewModel extends ViewModel {
  private readonly appStatus = inject(AppStatus);
  private readonly id = routeParam('customerId');

  readonly customer = query(inject(WatchCustomer), { input: this.id });
  readonly events = uiEvents<'deleted'>();
  readonly remove = command(inject(DeleteCustomer), {
    concurrency: 'drop',
    onSuccess: () => {
      this.appStatus.success('Customer deleted.');
      this.events.emit('deleted');
    },
  });
}
