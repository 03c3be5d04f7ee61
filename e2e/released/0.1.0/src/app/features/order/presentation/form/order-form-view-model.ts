import { Injectable, computed, inject } from '@angular/core';
import { FormArray } from '@angular/forms';
import { AppStatus, Failure, ViewModel, command, liveData, query, uiEvents } from 'arch-lib';
import { routeParam } from 'arch-lib/router';
import { CreateOrder } from '../../domain/create-order';
import { GetOrder } from '../../domain/get-order';
import { Order } from '../../domain/order';
import { UpdateOrder } from '../../domain/update-order';
import { createCodesRow, createOrderForm, toOrderDraft } from './order-form';
import { showServerErrors } from './order-form-errors';

export type OrderFormEvent = { type: 'invalid' } | { type: 'saved'; createdId: number | undefined };

@Injectable()
export class OrderFormViewModel extends ViewModel {
  private readonly appStatus = inject(AppStatus);
  private readonly id = routeParam('orderId');
  private readonly create = command(inject(CreateOrder), {
    onSuccess: (created: Order | null) => this.finish(created?.number),
    onFailure: (failure) => this.reject(failure),
  });
  private readonly update = command(inject(UpdateOrder), {
    onSuccess: () => this.finish(),
    onFailure: (failure) => this.reject(failure),
  });
  private readonly messages = liveData<string[]>([]);
  private saved = false;

  readonly events = uiEvents<OrderFormEvent>();
  readonly editing = computed(() => this.id() !== undefined);
  readonly order = query(inject(GetOrder), {
    input: () => (this.editing() ? Number(this.id()) : undefined),
  });
  readonly form = computed(() => createOrderForm(this.order.value()));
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
    const order = this.order.value();
    if (order) {
      void this.update.run({ order, changes: toOrderDraft(form, order) });
    } else {
      void this.create.run(toOrderDraft(form));
    }
  }

  addToCodes(): void {
    this.form().controls.codes.push(createCodesRow());
  }

  removeRow(list: FormArray, index: number): void {
    list.removeAt(index);
    list.markAsDirty();
  }

  hasUnsavedInput(): boolean {
    return this.form().dirty && !this.saved;
  }

  override canLeave(): boolean {
    // A save that is under way finishes even after the page has gone.
    return this.saving() || !this.hasUnsavedInput() || confirm('Discard your changes?');
  }

  private finish(createdId?: number): void {
    this.saved = true;
    this.appStatus.success('Order saved.');
    this.events.emit({ type: 'saved', createdId });
  }

  private reject(failure: Failure): void {
    this.messages.set([failure.message, ...showServerErrors(this.form(), failure)]);
    this.events.emit({ type: 'invalid' });
  }
}
