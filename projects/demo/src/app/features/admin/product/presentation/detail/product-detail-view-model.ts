import { Injectable, inject } from '@angular/core';
import { AppStatus, ViewModel, command, query, uiEvents } from 'arch-lib';
import { routeParam } from 'arch-lib/router';
import { DeleteProduct } from '../../domain/delete-product';
import { GetProduct } from '../../domain/get-product';

@Injectable()
export class ProductDetailViewModel extends ViewModel {
  private readonly appStatus = inject(AppStatus);
  private readonly id = routeParam('productId');

  readonly product = query(inject(GetProduct), { input: () => Number(this.id()) });
  readonly events = uiEvents<'deleted'>();
  readonly remove = command(inject(DeleteProduct), {
    concurrency: 'drop',
    onSuccess: () => this.events.emit('deleted'),
  });

  async deleteProduct(id: number): Promise<void> {
    // Unlike a callback, this goes on after the page has gone.
    if ((await this.remove.run(id)).ok) {
      this.appStatus.success('Product deleted.');
    }
  }
}
