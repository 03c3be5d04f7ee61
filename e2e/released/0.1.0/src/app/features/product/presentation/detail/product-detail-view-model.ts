import { Injectable, inject } from '@angular/core';
import { AppStatus, ViewModel, command, query, uiEvents } from 'arch-lib';
import { routeParam } from 'arch-lib/router';
import { DeleteProduct } from '../../domain/delete-product';
import { GetProduct } from '../../domain/get-product';

@Injectable()
export class ProductDetailViewModel extends ViewModel {
  private readonly appStatus = inject(AppStatus);
  private readonly id = routeParam('productId');

  readonly product = query(inject(GetProduct), { input: this.id });
  readonly events = uiEvents<'deleted'>();
  readonly remove = command(inject(DeleteProduct), {
    concurrency: 'drop',
    onSuccess: () => {
      this.appStatus.success('Product deleted.');
      this.events.emit('deleted');
    },
  });
}
