import { inject } from '@angular/core';
import { EDITABLE, type Editable } from '../editable';
import { isCancellation } from '../run';
import type { PolicyHooks, TaskPolicy } from '../task-policy';
import { EditLayer } from './edit-layer';
import { type Edit, Ledger, LEDGERS, type OptimisticTarget } from './optimistic-ledger';

export interface OptimisticOptions<T, I> {
  /**
   * For a writable signal: undoes the edit in a value that something else has written since.
   * Without it, such a value is left alone. A query or a pager has no need of it.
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
    const editable = (target as { [EDITABLE]?: Editable<T> })[EDITABLE];
    return editable ? inLayer(editable, apply) : inLedger(target, apply, revert);
  };
}

type Change<T, I> = (value: T, input: I) => T;

function inLayer<T, I, O>(target: Editable<T>, apply: Change<T, I>): PolicyHooks<I, O> {
  const layer = EditLayer.of(target);
  return {
    onRun({ input }) {
      const edit = layer.add((value) => apply(value, input));
      return (result) =>
        result.ok ? layer.accept(edit) : layer.drop(edit, !isCancellation(result));
    },
  };
}

/** A signal has no value underneath, so its edits are written into it and noted. */
function inLedger<T, I, O>(
  target: OptimisticTarget<T>,
  apply: Change<T, I>,
  revert?: Change<T, I>,
): PolicyHooks<I, O> {
  const ledgers = inject(LEDGERS);
  const ledger = (ledgers.get(target) as Ledger<T> | undefined) ?? new Ledger(target);
  ledgers.set(target, ledger);
  return {
    onRun({ input }) {
      let isApplied = false;
      const edit: Edit<T> = {
        apply(value) {
          isApplied = true;
          return apply(value, input);
        },
        revert: revert && ((value) => revert(value, input)),
      };
      ledger.add(edit);
      // A target that has no value yet may take no edit.
      return isApplied ? ({ ok }) => (ok ? ledger.confirm(edit) : ledger.undo(edit)) : undefined;
    },
  };
}
