import { Injectable, inject } from '@angular/core';
import { AppStatus, ViewModel, command, query, uiEvents } from 'arch-lib';
import { confirmation } from 'arch-lib/ui';
import { customerLookup } from '../../../customer/customer-lookup';
import { DeleteOrder } from '../../domain/delete-order';
import { GetOrder } from '../../domain/get-order';
import { orderPath } from '../../order-path';

@Injectable()
export class OrderDetailViewModel extends ViewModel {
  private readonly appStatus = inject(AppStatus);
  private readonly ask = confirmation();
  private readonly id = orderPath.signals().params.orderId;

  readonly customerLookup = customerLookup();
  readonly order = query(inject(GetOrder), { input: this.id });
  readonly events = uiEvents<'deleted'>();
  readonly remove = command(inject(DeleteOrder), {
    concurrency: 'drop',
    onSuccess: () => this.events.emit('deleted'),
  });

  async deleteOrder(): Promise<void> {
    const agreed = await this.ask({
      title: 'Delete this order?',
      message: 'This cannot be undone.',
      accept: 'Delete',
      danger: true,
    });
    // Unlike a callback, this goes on after the page has gone.
    if (agreed && (await this.remove.run(this.id())).ok) {
      this.appStatus.success('Order deleted.');
    }
  }
}
