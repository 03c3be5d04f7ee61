import { computed, effect, inject, type Signal, type WritableSignal } from '@angular/core';
import type { RowArray } from '../reactive/row-array';
import { type AnyControl, ControlStates, type SignalField } from './control-states';

/** What is read of a list in a Signal Form. */
type SignalList<T> = Iterable<SignalField> &
  (() => ReturnType<SignalField> & {
    readonly value: WritableSignal<T[]>;
    disabled(): boolean;
    markAsDirty(): void;
  });

/** A `rowArray`, or a list in a Signal Form. */
export type RowSource<T> = RowArray<T> | SignalList<T>;

/** A list of either kind of form, as it is now. */
export interface RowList<T> {
  readonly rows: readonly AnyControl[];
  readonly isDisabled: boolean;
  /** `blank` is the new row's value in a Signal Form. A `rowArray` makes its own. */
  add(blank: T | undefined): void;
  remove(index: number): void;
}

/**
 * Follows a list of either kind of form, for a component of your own in place of `<arch-rows>`.
 * Call it in an injection context.
 *
 * @example
 * readonly array = input.required<RowSource<string>>();
 * protected readonly list = rowList(this.array);
 */
export function rowList<T>(source: () => RowSource<T>): Signal<RowList<T>> {
  const states = inject(ControlStates);
  effect((onCleanup) => onCleanup(states.show(source())));
  return computed(() => rowListOf(source(), states));
}

function rowListOf<T>(list: RowSource<T>, states: ControlStates): RowList<T> {
  if (typeof list !== 'function') {
    states.track(list);
    return {
      rows: [...list.controls],
      isDisabled: list.disabled,
      add: () => list.addRow(),
      remove: (index) => list.removeRow(index),
    };
  }
  const edit = (change: (values: T[]) => T[]): void => {
    list().value.update(change);
    list().markAsDirty();
  };
  return {
    rows: [...list],
    isDisabled: list().disabled(),
    add: (blank) => {
      if (typeof ngDevMode !== 'undefined' && ngDevMode) assertBlank(blank);
      edit((values) => [...values, blank as T]);
    },
    remove: (index) => edit((values) => values.filter((_, other) => other !== index)),
  };
}

function assertBlank(blank: unknown): void {
  if (blank !== undefined) return;
  throw new Error(
    `arch-lib: <arch-rows> cannot add to a list of a Signal Form without the value of a new row. ` +
      `Give it as blank="" or [blank]="null".`,
  );
}
