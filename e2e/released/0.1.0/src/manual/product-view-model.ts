// product-view-model.ts
import { inject, Injectable } from '@angular/core';
import { command, query, uiEvents, ViewModel } from 'arch-lib';
import { routeParam } from 'arch-lib/router';
import { GetProduct, SaveProduct } from './products';

@Injectable()
export class ProductViewModel extends ViewModel {
  readonly events = uiEvents<'saved'>();
  readonly product = query(inject(GetProduct), { input: routeParam('id') });
  readonly save = command(inject(SaveProduct), {
    onSuccess: (product) => {
      this.product.set(product);
      this.events.emit('saved');
    },
  });
}
