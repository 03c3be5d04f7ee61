import { Injectable, inject } from '@angular/core';
import { ViewModel, command, query } from 'arch-lib';
import { submission } from 'arch-lib/forms';
import { routeParam } from 'arch-lib/router';
import { customerPath } from '../../customer-path';
import { CreateCustomer } from '../../domain/create-customer';
import { GetCustomer } from '../../domain/get-customer';
import { UpdateCustomer } from '../../domain/update-customer';
import { createCustomerForm, toCustomerDraft, toCustomerFormValue } from './customer-form';

@Injectable()
export class CustomerFormViewModel extends ViewModel {
  private readonly id = customerPath.signals().params.customerId;
  private readonly create = command(inject(CreateCustomer));
  private readonly update = command(inject(UpdateCustomer));

  readonly editing = routeParam('customerId', { optional: true })() !== undefined;
  readonly customer = query(inject(GetCustomer), {
    input: () => (this.editing ? this.id() : undefined),
  });
  readonly form = createCustomerForm();
  readonly save = submission(this.form, {
    follow: () => {
      const customer = this.customer.value();
      return customer && toCustomerFormValue(customer);
    },
    send: (value, changed) =>
      this.editing
        ? this.update.run({
            id: this.id(),
            edit: (latest) =>
              toCustomerDraft({ ...toCustomerFormValue(latest), ...changed }, latest),
          })
        : this.create.run(toCustomerDraft(value)),
    success: 'Customer saved.',
  });
}
