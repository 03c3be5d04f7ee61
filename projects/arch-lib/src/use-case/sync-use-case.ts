import { of } from 'rxjs';
import type { Failure } from '../result/failure';
import type { Result } from '../result/result';
import { BaseUseCase } from './base-use-case';
import type { Verdict } from './conditions';

/**
 * Business logic that has its result at once.
 *
 * @example
 * export class PriceCart extends SyncUseCase<Cart, number> {
 *   protected execute(cart: Cart) { return cart.lines.reduce((sum, { price }) => sum + price, 0); }
 * }
 */
export abstract class SyncUseCase<I, O, F = Failure> extends BaseUseCase<I, O, F> {
  protected abstract execute(input: I): O;

  protected override precondition?(input: I): Verdict;

  protected override postcondition?(output: O, input: I): Verdict;

  /** Never throws. */
  run(input: I): Result<O, F | Failure> {
    let outcome!: Result<O, F | Failure>;
    // Wrapped, so that an output that is itself a Promise or an Observable is not waited for.
    this.perform(
      () => of(this.execute(input)),
      input,
      {},
      (result) => (outcome = result),
    );
    return outcome;
  }
}
