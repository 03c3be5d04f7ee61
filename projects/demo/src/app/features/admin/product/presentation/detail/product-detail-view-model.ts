import { Injectable, inject } from '@angular/core';
import { AppStatus, ViewModel, query, uiEvents } from 'arch-lib';
import { deleteCommand } from 'arch-lib/list';
import { confirmation } from 'arch-lib/ui';
import { kilnLookup } from '../../../kiln/kiln-lookup';
import { DeleteProduct } from '../../domain/delete-product';
import { GetProduct } from '../../domain/get-product';
import { productPath } from '../../product-path';

@Injectable()
export class ProductDetailViewModel extends ViewModel {
  private readonly appStatus = inject(AppStatus);
  private readonly ask = confirmation();
  private readonly id = productPath.signals().params.productId;

  readonly kilnLookup = kilnLookup();
  readonly product = query(inject(GetProduct), { input: this.id });
  readonly events = uiEvents<'deleted'>();
  readonly remove = deleteCommand('admin/product', inject(DeleteProduct), {
    label: 'product',
    onSuccess: () => {
      this.events.emit('deleted');
    },
  });

  async deleteProduct(): Promise<void> {
    const agreed = await this.ask({
      title: 'Delete this product?',
      message: this.remove.warning(this.id(), 'This cannot be undone.'),
      accept: 'Delete',
      danger: true,
    });
    // Unlike a callback, this goes on after the page has gone.
    if (agreed && (await this.remove.run(this.id())).ok) {
      this.appStatus.success('Product deleted.');
    }
  }
}
