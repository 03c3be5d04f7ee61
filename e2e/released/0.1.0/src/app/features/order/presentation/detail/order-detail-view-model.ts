import { Injectable, inject } from '@angular/core';
import { AppStatus, ViewModel, command, query, uiEvents } from 'arch-lib';
import { routeParam } from 'arch-lib/router';
import { DeleteOrder } from '../../domain/delete-order';
import { GetOrder } from '../../domain/get-order';

@Injectable()
export class OrderDetailViewModel extends ViewModel {
  private readonly appStatus = inject(AppStatus);
  private readonly id = routeParam('orderId');

  readonly order = query(inject(GetOrder), { input: () => Number(this.id()) });
  readonly events = uiEvents<'deleted'>();
  readonly remove = command(inject(DeleteOrder), {
    concurrency: 'drop',
    onSuccess: () => {
      this.appStatus.success('Order deleted.');
      this.events.emit('deleted');
    },
  });
}
