import { inject, Pipe, type PipeTransform } from '@angular/core';
import { type AnyControl, ControlStates } from './control-states';

/**
 * Adds to the options of a select what its control holds and they lack, as a value from a newer
 * server. Such a value stays on offer, so that the user can go back to it.
 *
 * @example
 * \@for (size of sizes | archIncluding: form.controls.size; track size) { … }
 */
@Pipe({ name: 'archIncluding', pure: false })
export class ArchIncludingPipe implements PipeTransform {
  private readonly states = inject(ControlStates);
  private readonly held = new Set<unknown>();

  transform<T>(options: readonly T[], control: AnyControl): readonly T[] {
    for (const value of [this.states.read(control).value ?? []].flat()) this.held.add(value);
    const others = ([...this.held] as T[]).filter((value) => !options.includes(value));
    return others.length ? [...options, ...others] : options;
  }
}
