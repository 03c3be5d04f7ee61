import { type Failure, type PolicyHooks, type Result, type RunOptions, UseCase } from 'arch-lib';
import { OWN_POLICY } from 'arch-lib/private';
import { CacheStore } from '../store/cache-store';
import { partsOf, type Topics } from '../topic';
import { failWithBug, findInjector, labelOf } from '../use-case-context';
import { turnHooks } from './turn-policy';
import { UseCaseWrite } from './use-case-write';

/**
 * A use case that says what data it changes. When it ends, even after its page has gone, the
 * readers of that data refresh. The writes of one record are sent in the order asked.
 *
 * @example
 * export class UpdateProduct extends WriteUseCase<Product, Product> {
 *   private readonly repository = inject(ProductRepository);
 *   protected changes({ id }: Product) { return PRODUCTS.one(id); }
 *   protected execute(product: Product) { return this.repository.update(product); }
 * }
 */
export abstract class WriteUseCase<I, O, F = Failure> extends UseCase<I, O, F> {
  readonly #store = findInjector()?.get(CacheStore);

  /** The data that it changes for an input: `one` record, a `deleted` one, or a whole topic. */
  protected abstract changes(input: I): Topics;

  /** Never throws or rejects. From within another write, pass that one's context as `options`. */
  override run(input: I, options: RunOptions = {}): Promise<Result<O, F | Failure>> {
    const send = (own: RunOptions): Promise<Result<O, F | Failure>> => super.run(input, own);
    if (!this.#store) return send(options);
    try {
      const changes = partsOf(this.changes(input));
      const write = new UseCaseWrite(this.#store, this, changes, options.abortSignal, send);
      return write.result as Promise<Result<O, F | Failure>>;
    } catch (thrown) {
      return Promise.resolve(failWithBug(thrown));
    }
  }

  /** @internal */
  get [OWN_POLICY](): () => PolicyHooks<I, O> {
    const order = this.#store?.order;
    const label = labelOf(this);
    return () =>
      order
        ? turnHooks(order, (input: I) => ({ label, changes: partsOf(this.changes(input)) }))
        : {};
  }
}
