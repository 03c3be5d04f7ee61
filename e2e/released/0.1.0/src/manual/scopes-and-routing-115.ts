import { Component, inject } from '@angular/core';
import { Router, RouterLink } from '@angular/router';
import { routePath, scopedRoute } from 'arch-lib/router';

const orderPath = routePath('orders/:id', {
  params: { id: 'number' },
  query: { tab: ['items', 'notes'], tags: { list: 'string' } },
}).withState<{ isNew: boolean }>();

@Component({
  selector: 'app-order',
  imports: [RouterLink],
  template: `<a [routerLink]="path.link({ id: route.params.id() + 1 })">Next order</a>`,
})
class OrderPage {
  private readonly router = inject(Router);
  protected readonly path = orderPath;
  protected readonly route = orderPath.signals();

  protected open(id: number) {
    return orderPath.navigate(
      this.router,
      { id },
      { query: { tab: 'notes' }, state: { isNew: true } },
    );
  }
}

export default [
  scopedRoute({ path: orderPath.path, canMatch: [orderPath.canMatch], component: OrderPage }),
];
