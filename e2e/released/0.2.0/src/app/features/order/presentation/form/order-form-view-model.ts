import { Injectable, inject } from '@angular/core';
import { ViewModel, command, query } from 'arch-lib';
import { submission } from 'arch-lib/forms';
import { routeParam } from 'arch-lib/router';
import { customerLookup } from '../../../customer/customer-lookup';
import { CreateOrder } from '../../domain/create-order';
import { GetOrder } from '../../domain/get-order';
import { UpdateOrder } from '../../domain/update-order';
import { orderPath } from '../../order-path';
import { createOrderForm, toOrderDraft, toOrderFormValue } from './order-form';

@Injectable()
export class OrderFormViewModel extends ViewModel {
  private readonly id = orderPath.signals().params.orderId;
  private readonly create = command(inject(CreateOrder));
  private readonly update = command(inject(UpdateOrder));

  readonly editing = routeParam('orderId', { optional: true })() !== undefined;
  readonly customerLookup = customerLookup();
  readonly order = query(inject(GetOrder), { input: () => (this.editing ? this.id() : undefined) });
  readonly form = createOrderForm();
  readonly save = submission(this.form, {
    follow: () => {
      const order = this.order.value();
      return order && toOrderFormValue(order);
    },
    send: (value, changed) =>
      this.editing
        ? this.update.run({
            id: this.id(),
            edit: (latest) => toOrderDraft({ ...toOrderFormValue(latest), ...changed }, latest),
          })
        : this.create.run(toOrderDraft(value)),
    success: 'Order saved.',
  });
}
