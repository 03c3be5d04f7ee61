import type { DestroyRef } from '@angular/core';
import type { Result } from '../result/result';

/**
 * The runtime's side of observers. It exists only under `withObserver`, so without an observer
 * each call site costs one check and the reporting code is not in the bundle.
 */
export interface Probe {
  /** In a ViewModel's injection context, reports its creation and gives the hooks for its life. */
  viewModel(viewModel: object): object;
  fields(owner: object, destroyRef: DestroyRef): void;
  /** Reports an open scope, and gives the function that reports its end. */
  scope(scope: object, label: string): () => void;
  /** Reports the start of a run, and gives the function that reports its result. */
  task(
    engine: object,
    run: { readonly input: unknown; readonly trigger: string; readonly outdatedBy?: string },
  ): Settle;
  /** The same for a use case. */
  useCase(useCase: object, input: unknown): Settle;
}

export type Settle = (result: Result<unknown, unknown>) => void;

/** Something that observers know by the name of the field that holds it. */
export interface Inspectable {
  /** Starts reports of its own, and may give a function that ends them. */
  inspect?(reporter: Reporter): (() => void) | void;
  /** What goes by its name too, and what a field that exposes it must not report again. */
  readonly parts?: () => Inspectable[];
}

export interface Reporter {
  readonly label: string;
  /** Gives a task within a name of its own. */
  name(task: object, label: string): void;
  state(previous: unknown, next: unknown, restore: (value: unknown) => void): void;
  action(action: unknown): void;
}
