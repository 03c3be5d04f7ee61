import { Injectable, computed, inject } from '@angular/core';
import { AppStatus, Failure, ViewModel, command, liveData, query, uiEvents } from 'arch-lib';
import { routeParam } from 'arch-lib/router';
import { CreateCustomer } from '../../domain/create-customer';
import { Customer } from '../../domain/customer';
import { GetCustomer } from '../../domain/get-customer';
import { UpdateCustomer } from '../../domain/update-customer';
import { createCustomerForm, toCustomerDraft } from './customer-form';
import { showServerErrors } from './customer-form-errors';

export type CustomerFormEvent =
  { type: 'invalid' } | { type: 'saved'; createdId: string | undefined };

@Injectable()
export class CustomerFormViewModel extends ViewModel {
  private readonly appStatus = inject(AppStatus);
  private readonly id = routeParam('customerId');
  private readonly create = command(inject(CreateCustomer), {
    onSuccess: (created: Customer | null) => this.finish(created?.id),
    onFailure: (failure) => this.reject(failure),
  });
  private readonly update = command(inject(UpdateCustomer), {
    onSuccess: () => this.finish(),
    onFailure: (failure) => this.reject(failure),
  });
  private readonly messages = liveData<string[]>([]);
  private saved = false;

  readonly events = uiEvents<CustomerFormEvent>();
  readonly editing = computed(() => this.id() !== undefined);
  readonly customer = query(inject(GetCustomer), { input: this.id });
  readonly form = computed(() => createCustomerForm(this.customer.value()));
  readonly saving = computed(() => this.create.isLoading() || this.update.isLoading());
  readonly problems = this.messages.asReadonly();

  save(): void {
    // A second click must not make a second request, however soon the first one is answered.
    if (this.saving() || this.saved) {
      return;
    }
    const form = this.form();
    this.messages.set([]);
    form.markAllAsTouched();
    // This drops the server's last messages, which only the server can check again.
    Object.values(form.controls).forEach((control) => control.updateValueAndValidity());
    if (form.invalid) {
      this.events.emit({ type: 'invalid' });
      return;
    }
    const customer = this.customer.value();
    if (customer) {
      void this.update.run({ customer, changes: toCustomerDraft(form) });
    } else {
      void this.create.run(toCustomerDraft(form));
    }
  }

  hasUnsavedInput(): boolean {
    return this.form().dirty && !this.saved;
  }

  override canLeave(): boolean {
    // A save that is under way finishes even after the page has gone.
    return this.saving() || !this.hasUnsavedInput() || confirm('Discard your changes?');
  }

  private finish(createdId?: string): void {
    this.saved = true;
    this.appStatus.success('Customer saved.');
    this.events.emit({ type: 'saved', createdId });
  }

  private reject(failure: Failure): void {
    this.messages.set([failure.message, ...showServerErrors(this.form(), failure)]);
    this.events.emit({ type: 'invalid' });
  }
}
