import { inject } from '@angular/core';
import type { TaskPolicy } from '../task-policy';
import { type Edit, Ledger, LEDGERS, type OptimisticTarget } from './optimistic-ledger';

export interface OptimisticOptions<T, I> {
  /**
   * Undoes the edit in a value that something else has written since, such as a list that has
   * grown by a page. Without it, such a value is taken as the truth and left alone.
   */
  readonly revert?: (value: T, input: I) => T;
}

/**
 * Shows a command's effect at once, and takes it out if the run fails or is cancelled. Other runs'
 * edits stay, so `apply` must be pure: it may be called again.
 *
 * @example
 * command(inject(Rename), { use: [withOptimistic(this.product, (p, name) => ({ ...p, name }))] });
 */
export function withOptimistic<T, I, O>(
  target: OptimisticTarget<T>,
  apply: (value: NoInfer<T>, input: I) => NoInfer<T>,
  { revert }: OptimisticOptions<NoInfer<T>, I> = {},
): TaskPolicy<I, O> {
  return () => {
    const ledgers = inject(LEDGERS);
    const ledger = (ledgers.get(target) as Ledger<T> | undefined) ?? new Ledger(target);
    ledgers.set(target, ledger);
    return {
      onRun({ input }) {
        let applied = false;
        const edit: Edit<T> = {
          apply: (value) => ((applied = true), apply(value, input)),
          revert: revert && ((value) => revert(value, input)),
        };
        ledger.add(edit);
        // A query that has no value yet takes no edit.
        return applied ? ({ ok }) => (ok ? ledger.confirm(edit) : ledger.undo(edit)) : undefined;
      },
    };
  };
}
