import type { Failure } from '../result/failure';
import type { Result } from '../result/result';
import { BaseUseCase, type RunOptions } from './base-use-case';
import type { RunContext, Work } from './execution';

/**
 * One piece of business logic with one result. Of an Observable, the first value counts.
 *
 * @example
 * export class GetProduct extends UseCase<string, Product> {
 *   private readonly products = inject(ProductRepository);
 *   protected execute(id: string) { return this.products.get(id); }
 * }
 */
export abstract class UseCase<I, O, F = Failure> extends BaseUseCase<I, O, F> {
  protected abstract execute(input: I, context: RunContext): Work<O>;

  /** Never throws or rejects. A cancellation is a `Failure` whatever `F` is. */
  run(input: I, options: RunOptions = {}): Promise<Result<O, F | Failure>> {
    return new Promise((resolve) => {
      this.perform((context) => this.execute(input, context), input, options, resolve);
    });
  }
}
