import { Component, inject, Injectable } from '@angular/core';
import { ArchAsync, command, provideViewModel, query, ViewModel } from 'arch-lib';
import { routeParam, scopedRoute } from 'arch-lib/router';
import { GetProduct, SaveProduct } from './products';

@Injectable()
class ProductViewModel extends ViewModel {
  readonly product = query(inject(GetProduct), { input: routeParam('id') });
  readonly save = command(inject(SaveProduct), { onSuccess: (saved) => this.product.set(saved) });
}

@Component({
  imports: [ArchAsync],
  template: `<h1 *archAsync="vm.product; let product">{{ product.name }}</h1>`,
})
class ProductPage {
  protected readonly vm = inject(ProductViewModel);
}

export const route = scopedRoute({
  path: 'products/:id',
  providers: [provideViewModel(ProductViewModel), GetProduct, SaveProduct],
  component: ProductPage,
});
