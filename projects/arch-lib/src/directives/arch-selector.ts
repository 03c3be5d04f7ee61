import { computed, Directive, effect, input } from '@angular/core';
import { Fragment } from './fragment';
import { readSource, type SignalSource, type SignalValue } from './signal-source';

export interface ArchSelectorContext<T> {
  $implicit: T;
}

/**
 * Renders a slice of a signal, and refreshes this fragment alone, only when the slice changes.
 *
 * @example
 * <b *archSelector="vm.cart; select: totalOf; let total">{{ total }}</b>
 */
@Directive({ selector: '[archSelector]' })
export class ArchSelector<S extends SignalSource, T> {
  readonly archSelector = input.required<S>();
  readonly archSelectorSelect = input.required<(value: SignalValue<S>) => T>();
  /** Compares slices. Default: `Object.is`. */
  readonly archSelectorEqual = input<(a: NoInfer<T>, b: NoInfer<T>) => boolean>();

  constructor() {
    const fragment = new Fragment<ArchSelectorContext<T>>();
    const slice = computed(
      () => this.archSelectorSelect()(readSource('archSelector', this.archSelector())),
      { equal: (a, b) => (this.archSelectorEqual() ?? Object.is)(a, b) },
    );
    effect(() => fragment.render({ $implicit: slice() }));
  }

  static ngTemplateContextGuard<S extends SignalSource, T>(
    _directive: ArchSelector<S, T>,
    _context: unknown,
  ): _context is ArchSelectorContext<T> {
    return true;
  }
}
