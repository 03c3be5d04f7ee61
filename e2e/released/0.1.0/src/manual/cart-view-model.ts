// cart-view-model.ts
import { computed, Injectable } from '@angular/core';
import { liveData, liveState, uiEvents, ViewModel } from 'arch-lib';

type CartEvent = { type: 'full'; count: number } | { type: 'emptied' };

@Injectable()
export class CartViewModel extends ViewModel {
  private readonly _count = liveData(0);
  readonly count = this._count.asReadonly();
  readonly options = liveState({ gift: false, note: '' });
  readonly price = computed(() => this.count() * 10 + (this.options.fields.gift() ? 2 : 0));
  readonly events = uiEvents<CartEvent>();

  override onInit() {
    this.count.observe((count, previous) => {
      if (count > 9 && count > previous) this.events.emit({ type: 'full', count });
    });
  }

  add() {
    this._count.update((count) => count + 1);
  }
}
