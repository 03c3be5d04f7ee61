import { computed, Injectable } from '@angular/core';
import { inspectFields, liveData } from 'arch-lib';
import type { Line } from './order';
import type { Product } from './product';

/** Lives as long as the app, so it is a plain service. Live data needs no ViewModel. */
@Injectable({ providedIn: 'root' })
export class Basket {
  private readonly content = liveData<readonly Line[]>([]);

  readonly lines = this.content.asReadonly();
  readonly count = computed(() => this.lines().reduce((sum, { quantity }) => sum + quantity, 0));

  constructor() {
    inspectFields(this);
  }

  quantityOf({ id }: Product): number {
    return this.lines().find(({ product }) => product.id === id)?.quantity ?? 0;
  }

  /** Changes the quantity, within the stock. A line that reaches zero goes. */
  add(product: Product, amount = 1): void {
    const before = this.quantityOf(product);
    const quantity = Math.min(before + amount, product.stock);
    if (quantity === before) return;
    const changed = { product, quantity };
    const lines = before
      ? this.lines().map((line) => (line.product.id === product.id ? changed : line))
      : [...this.lines(), changed];
    this.content.set(lines.filter((line) => line.quantity > 0));
  }

  /** Takes out what was ordered, and leaves what was added while the order was on its way. */
  remove(lines: readonly Line[]): void {
    for (const { product, quantity } of lines) this.add(product, -quantity);
  }
}
