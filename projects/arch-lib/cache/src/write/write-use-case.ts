import { fail, Failure, type PolicyHooks, type Result, type RunOptions, UseCase } from 'arch-lib';
import { OWN_POLICY } from '../read/cache-policy';
import { CacheStore } from '../store/cache-store';
import { partsOf, type TopicPart, type Topics } from '../topic';
import { failWithAbort, failWithBug, findInjector, labelOf } from '../use-case-context';
import { orderHooks } from './order-policy';
import { invalidator } from './outcome';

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

  /** Never throws or rejects. */
  override run(input: I, options: RunOptions = {}): Promise<Result<O, F | Failure>> {
    return this.#store
      ? this.#runIn(this.#store, input, options).catch(failWithBug)
      : super.run(input, options);
  }

  /** @internal */
  get [OWN_POLICY](): () => PolicyHooks<I, O> {
    const order = this.#store?.order;
    return () => (order ? orderHooks(order, (input: I) => this.#ordered(input)) : {});
  }

  async #runIn(store: CacheStore, input: I, options: RunOptions): Promise<Result<O, F | Failure>> {
    const { abortSignal } = options;
    const { userChanges } = store;
    const invalidate = invalidator(store, partsOf(this.changes(input)), labelOf(this));
    const turn = store.order.take(this.#ordered(input));
    try {
      if (turn.earlier) await untilAborted(turn.earlier, abortSignal);
      if (abortSignal?.aborted) return failWithAbort(abortSignal);
      if (store.userChanges !== userChanges) {
        return fail(
          new Failure('unauthorized', 'A change was not saved, because the user changed.'),
        );
      }
      const result = await store.order.inTurn(() => super.run(input, options));
      invalidate(result);
      return result;
    } finally {
      turn.end();
    }
  }

  /** One that is made of other writes leaves the turns to them, or they would wait for it for ever. */
  #ordered(input: I): TopicPart[] {
    const isComposite = Object.values(this).some((field) => field instanceof WriteUseCase);
    return isComposite ? [] : partsOf(this.changes(input));
  }
}

function untilAborted(wait: Promise<unknown>, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const end = (): void => {
      signal?.removeEventListener('abort', end);
      resolve();
    };
    if (signal?.aborted) return end();
    signal?.addEventListener('abort', end);
    void wait.then(end);
  });
}
