import { Component, inject } from '@angular/core';
import { ArchAsync, ArchBuilder, ArchListener, ArchScope, ArchSelector } from 'arch-lib';
import { CartViewModel } from './cart-view-model';
import { ProductViewModel } from './product-view-model';
import type { Product } from './products';

@Component({
  selector: 'app-product',
  imports: [ArchAsync, ArchBuilder, ArchListener, ArchScope, ArchSelector],
  template: `
    <h1 *archAsync="vm.product; let product; failure: failed">{{ product.name }}</h1>
    <ng-template #failed let-failure let-retry="retry">
      {{ failure.message }} <button (click)="retry()">Try again</button>
    </ng-template>

    <p *archSelector="vm.save.pending; select: countOf; let count">{{ count }} unsaved</p>
    <ng-container [archListener]="vm.events" (archNext)="back.focus()" />
    <a #back href="/">Back</a>

    <section *archScope="Cart; let cart">
      <p *archBuilder="cart.count; let count; let previous = previous">
        From {{ previous }} to {{ count }}
      </p>
    </section>
  `,
})
export class ProductPage {
  protected readonly vm = inject(ProductViewModel);
  protected readonly Cart = CartViewModel;
  protected readonly countOf = (saves: readonly Product[]) => saves.length;
}
