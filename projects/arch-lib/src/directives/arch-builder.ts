import { Directive, effect, input, untracked } from '@angular/core';
import { Fragment } from './fragment';
import { readSource, type SignalSource, type SignalValue } from './signal-source';

export interface ArchBuilderContext<T> {
  $implicit: T;
  /** The value that was rendered before this one. */
  previous: T | undefined;
}

/**
 * Renders a signal, or an object of several. A change refreshes this fragment alone.
 *
 * @example
 * <p *archBuilder="vm.count; let count; let previous = previous">{{ previous }} to {{ count }}</p>
 */
@Directive({ selector: '[archBuilder]' })
export class ArchBuilder<S extends SignalSource> {
  readonly archBuilder = input.required<S>();
  /** Whether to render a change. It gets the new value and the one that is rendered now. */
  readonly archBuilderWhen = input<(value: SignalValue<S>, previous: SignalValue<S>) => boolean>();

  constructor() {
    const fragment = new Fragment<ArchBuilderContext<SignalValue<S>>>();
    let shown: { source: S; value: SignalValue<S> } | undefined;
    effect(() => {
      const source = this.archBuilder();
      const value = readSource('archBuilder', source);
      // Another source is not a change of value, so it is always rendered.
      const before = shown?.source === source ? shown : undefined;
      if (before && untracked(() => this.archBuilderWhen()?.(value, before.value)) === false)
        return;
      shown = { source, value };
      fragment.render({ $implicit: value, previous: before?.value });
    });
  }

  static ngTemplateContextGuard<S extends SignalSource>(
    _directive: ArchBuilder<S>,
    _context: unknown,
  ): _context is ArchBuilderContext<SignalValue<S>> {
    return true;
  }
}
