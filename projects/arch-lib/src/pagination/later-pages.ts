import { isWithdrawal } from 'arch-lib/private';
import { ReadEngine } from '../task/read-engine';
import type { Outcome, Run } from '../task/run';

export type Refusal = Outcome<never> & { readonly ok: false };

/** The engine for the pages after the first. Their rows are the pager's, so it must withdraw them. */
export class LaterPages<I, O> extends ReadEngine<I, O> {
  onWithdrawal?: (request: I, refusal: Refusal) => void;

  // A policy hears only of a run's first result, and a stream may be refused later.
  protected override tell(run: Run<I, O>, result: Outcome<O>): void {
    if (!result.ok && isWithdrawal(result)) this.onWithdrawal?.(run.input, result);
    super.tell(run, result);
  }
}
