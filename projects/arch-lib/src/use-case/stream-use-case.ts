import { Observable } from 'rxjs';
import type { Failure } from '../result/failure';
import type { Result } from '../result/result';
import { BaseUseCase, type RunOptions } from './base-use-case';
import type { RunContext } from './execution';

/**
 * Business logic with many results over time.
 *
 * @example
 * export class WatchStock extends StreamUseCase<string, number> {
 *   private readonly stock = inject(StockRepository);
 *   protected execute(id: string) { return this.stock.watch(id); }
 * }
 */
export abstract class StreamUseCase<I, O, F = Failure> extends BaseUseCase<I, O, F> {
  /** @internal Lets a query keep this subscribed when its value is set by hand. */
  readonly isStream = true;

  protected abstract execute(input: I, context: RunContext): Observable<O>;

  /** Runs once per subscriber and never errors: a failure is the last Result. */
  run(input: I, options: RunOptions = {}): Observable<Result<O, F | Failure>> {
    return new Observable((subscriber) =>
      this.perform(
        (context) => this.execute(input, context),
        input,
        options,
        (result) => subscriber.next(result),
        () => subscriber.complete(),
      ),
    );
  }
}
