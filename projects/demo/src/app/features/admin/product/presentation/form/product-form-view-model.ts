import { Injectable, computed, inject, linkedSignal } from '@angular/core';
import {
  AppStatus,
  Failure,
  Result,
  ViewModel,
  command,
  liveData,
  query,
  uiEvents,
} from 'arch-lib';
import { routeParam } from 'arch-lib/router';
import { CreateProduct } from '../../domain/create-product';
import { GetProduct } from '../../domain/get-product';
import { Product } from '../../domain/product';
import { UpdateProduct } from '../../domain/update-product';
import {
  ProductForm,
  createProductForm,
  refreshProductForm,
  toProductDraft,
  toProductEdit,
} from './product-form';
import { showServerErrors } from './product-form-errors';

export type ProductFormEvent =
  { type: 'invalid' } | { type: 'saved'; createdId: number | undefined };

@Injectable()
export class ProductFormViewModel extends ViewModel {
  private readonly appStatus = inject(AppStatus);
  private readonly id = routeParam('productId');
  private readonly create = command(inject(CreateProduct), {
    onSuccess: (created: Product | null) => this.finish(created?.id),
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
  readonly product = query(inject(GetProduct), {
    input: () => (this.editing() ? Number(this.id()) : undefined),
    onSuccess: (product) => this.follow(product),
  });
  /** Made from the first product only, so that a refresh loses no input. */
  readonly form = linkedSignal<Product | undefined, ProductForm>({
    source: this.product.value,
    computation: (product, previous) =>
      previous?.source ? previous.value : createProductForm(product),
  }).asReadonly();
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
    const id = this.id();
    if (id !== undefined) {
      void this.announce(this.update.run({ id: Number(id), edit: toProductEdit(form) }));
    } else {
      void this.announce(this.create.run(toProductDraft(form.getRawValue())));
    }
  }

  hasUnsavedInput(): boolean {
    return this.form().dirty && !this.saved;
  }

  override canLeave(): boolean {
    // A save that is under way finishes even after the page has gone.
    return this.saving() || !this.hasUnsavedInput() || confirm('Discard your changes?');
  }

  private follow(product: Product): void {
    refreshProductForm(this.form(), product);
  }

  /** Unlike a command's callbacks, this goes on after the page has gone. */
  private async announce(saving: Promise<Result<unknown>>): Promise<void> {
    if ((await saving).ok) {
      this.appStatus.success('Product saved.');
    }
  }

  private finish(createdId?: number): void {
    this.saved = true;
    this.events.emit({ type: 'saved', createdId });
  }

  private reject(failure: Failure): void {
    this.messages.set([failure.message, ...showServerErrors(this.form(), failure)]);
    this.events.emit({ type: 'invalid' });
  }
}
