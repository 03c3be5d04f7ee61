import type { DestroyRef } from '@angular/core';
import type { Result } from '../result/result';
import type { RunEvent } from './arch-event';

/**
 * The runtime's side of observers. It exists only under `withObserver`, so without an observer
 * each call site costs one check and the reporting code is not in the bundle.
 */
export interface Probe {
  /** Reports a ViewModel's creation, and gives the hooks that report its life. */
  viewModel(viewModel: object, destroyRef: DestroyRef): object;
  fields(owner: object, destroyRef: DestroyRef): void;
  /** Reports an open scope, and gives the function that reports its end. */
  scope(scope: object, label: string): () => void;
  /** Reports a start, and gives the function that reports its result. */
  run(source: RunEvent['source'], subject: string | object, input: unknown): Settle;
}

export type Settle = (result: Result<unknown, unknown>) => void;

/** Where a field holds its `Inspectable`. Registered, so that other entry points can offer one. */
export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for('arch-lib.inspect');

/** Something that can report itself once it is told its name. */
export interface Inspectable {
  /** May give a function that ends the reports. */
  inspect(reporter: Reporter): (() => void) | void;
  /** What it reports for, and what a field that exposes it must not report again. */
  readonly parts?: () => Inspectable[];
}

export interface Reporter {
  readonly label: string;
  state(previous: unknown, next: unknown, restore: (value: unknown) => void): void;
  action(action: unknown): void;
}
