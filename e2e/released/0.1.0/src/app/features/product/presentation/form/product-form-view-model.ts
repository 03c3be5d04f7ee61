import { Injectable, computed, inject } from '@angular/core';
import { FormArray } from '@angular/forms';
import { AppStatus, Failure, ViewModel, command, liveData, query, uiEvents } from 'arch-lib';
import { routeParam } from 'arch-lib/router';
import { CreateProduct } from '../../domain/create-product';
import { GetProduct } from '../../domain/get-product';
import { UpdateProduct } from '../../domain/update-product';
import { createProductForm, createTagsRow, toProductDraft } from './product-form';
import { showServerErrors } from './product-form-errors';

export type ProductFormEvent =
  { type: 'invalid' } | { type: 'saved'; createdId: string | undefined };

@Injectable()
export class ProductFormViewModel extends ViewModel {
  private readonly appStatus = inject(AppStatus);
  private readonly id = routeParam('productId');
  private readonly create = command(inject(CreateProduct), {
    onSuccess: (created) => this.finish(created.id),
    onFailure: (failure) => this.reject(failure),
  });
  private readonly update = command(inject(UpdateProduct), {
    onSuccess: () => this.finish(),
    onFailure: (failure) => this.reject(failure),
  });
  private readonly messages = liveData<string[]>([]);
  private saved = false;

  readonly events = uiEvents<ProductFormEvent>();
  readonly editing = computed(() => this.id() !== undefined);
  readonly product = query(inject(GetProduct), { input: this.id });
  readonly form = computed(() => createProductForm(this.product.value()));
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
    const product = this.product.value();
    if (product) {
      void this.update.run({ product, changes: toProductDraft(form) });
    } else {
      void this.create.run(toProductDraft(form));
    }
  }

  addToTags(): void {
    this.form().controls.tags.push(createTagsRow());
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

  private finish(createdId?: string): void {
    this.saved = true;
    this.appStatus.success('Product saved.');
    this.events.emit({ type: 'saved', createdId });
  }

  private reject(failure: Failure): void {
    this.messages.set([failure.message, ...showServerErrors(this.form(), failure)]);
    this.events.emit({ type: 'invalid' });
  }
}
