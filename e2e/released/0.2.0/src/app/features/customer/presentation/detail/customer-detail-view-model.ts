import { Injectable, inject } from '@angular/core';
import { AppStatus, ViewModel, command, query, uiEvents } from 'arch-lib';
import { confirmation } from 'arch-lib/ui';
import { customerPath } from '../../customer-path';
import { DeleteCustomer } from '../../domain/delete-customer';
import { GetCustomer } from '../../domain/get-customer';

@Injectable()
export class CustomerDetailViewModel extends ViewModel {
  private readonly appStatus = inject(AppStatus);
  private readonly ask = confirmation();
  private readonly id = customerPath.signals().params.customerId;

  readonly customer = query(inject(GetCustomer), { input: this.id });
  readonly events = uiEvents<'deleted'>();
  readonly remove = command(inject(DeleteCustomer), {
    concurrency: 'drop',
    onSuccess: () => this.events.emit('deleted'),
  });

  async deleteCustomer(): Promise<void> {
    const agreed = await this.ask({
      title: 'Delete this customer?',
      message: 'This cannot be undone.',
      accept: 'Delete',
      danger: true,
    });
    // Unlike a callback, this goes on after the page has gone.
    if (agreed && (await this.remove.run(this.id())).ok) {
      this.appStatus.success('Customer deleted.');
    }
  }
}
