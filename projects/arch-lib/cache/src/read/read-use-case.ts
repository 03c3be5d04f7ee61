import type { Injector } from '@angular/core';
import {
  type Failure,
  type OwnerOptions,
  type PolicyHooks,
  type PolicyHost,
  type Result,
  type RunOptions,
  UseCase,
} from 'arch-lib';
import { OWN_POLICY, RUN_HOOKS, type RunHooks } from 'arch-lib/private';
import { defer, Observable, Subscription } from 'rxjs';
import { CacheStore, type ReadDefinition } from '../store/cache-store';
import type { Entry } from '../store/entry';
import type { Answer } from '../store/shared-request';
import type { Topics } from '../topic';
import { failWithAbort, failWithBug, findInjector, labelOf } from '../use-case-context';
import { cacheHooks } from './cache-policy';
import { watch } from './watch';

/** Where `DataCache` finds a use case's place in the cache. Registered, so that a fake can pass it on. */
export const CACHED_READ: unique symbol = /* @__PURE__ */ Symbol.for('arch-lib.cachedRead');

export interface CachedRead<I, O, F> {
  set(store: CacheStore, input: I, value: O): void;
  run(store: CacheStore, input: I, options: RunOptions): Promise<Result<O, F | Failure>>;
}

/**
 * A use case that says what data it reads. Its values are cached by class and input, equal reads
 * share a request, and a query of it refreshes when a `WriteUseCase` changes that data.
 *
 * @example
 * export class GetProduct extends ReadUseCase<number, Product> {
 *   private readonly repository = inject(ProductRepository);
 *   protected reads(id: number) { return PRODUCTS.one(id); }
 *   protected execute(id: number) { return this.repository.get(id); }
 * }
 */
export abstract class ReadUseCase<I, O, F = Failure> extends UseCase<I, O, F> {
  /** For this many milliseconds after a value was read, a new reader does not refresh it. */
  protected readonly freshFor?: number;
  /** For this many milliseconds after its last reader has gone, a value is remembered. */
  protected readonly keepFor?: number;
  /** A name that is unique in the app. Only a read that has one can be handed over from the server. */
  protected readonly transferKey?: string | false;

  readonly #injector = findInjector();
  readonly #store = this.#injector?.get(CacheStore);
  #defined?: ReadDefinition<I>;

  /** The data that it reads for an input: a topic for a list, or `one` of its records. */
  protected abstract reads(input: I): Topics;

  /** Gives a value that is still fresh, or else that of a request. Never throws or rejects. */
  override run(input: I, options: RunOptions = {}): Promise<Result<O, F | Failure>> {
    return this.#store ? this.#runIn(this.#store, input, options) : super.run(input, options);
  }

  /**
   * Gives the known value, and then each new one or failure, as a query would show them. It is for
   * a reducer's effect or a service, and follows the lifecycle of where the use case is provided.
   */
  watch(input: I, options?: OwnerOptions): Observable<Result<O, F | Failure>> {
    const injector: Injector | undefined = options?.injector ?? this.#injector;
    if (!injector) return defer(() => this.run(input));
    return watch(this, input, injector) as Observable<Result<O, F | Failure>>;
  }

  /** @internal */
  get [OWN_POLICY](): (task: PolicyHost) => PolicyHooks<I, O> {
    const store = this.#store;
    // `run` goes through the cache by itself.
    return (task) =>
      store ? cacheHooks<I, O>(store, this.#definition(), task, (_entry, next) => next()) : {};
  }

  /** @internal */
  get [CACHED_READ](): CachedRead<I, O, F> {
    return {
      set: (store, input, value) => store.entryFor(this.#definition(), input).seed(value),
      run: (store, input, options) => this.#runIn(store, input, options),
    };
  }

  /** Made late, because a subclass sets its fields after this class has. */
  #definition(): ReadDefinition<I> {
    return (this.#defined ??= {
      identity: this.constructor,
      label: labelOf(this),
      reads: (input) => this.reads(input),
      name: this.transferKey,
      freshFor: this.freshFor,
      keepFor: this.keepFor,
    });
  }

  #runIn(
    store: CacheStore,
    input: I,
    { abortSignal }: RunOptions,
  ): Promise<Result<O, F | Failure>> {
    return new Promise<Result<O, F | Failure>>((resolve) => {
      const waiting = new Subscription(() => abortSignal?.removeEventListener('abort', abort));
      const end = (result: Result<O, F | Failure>): void => {
        if (!waiting.closed) resolve(result);
        waiting.unsubscribe();
      };
      const abort = (): void => {
        if (!waiting.closed) end(failWithAbort(abortSignal));
      };
      if (abortSignal?.aborted) return abort();
      const entry = store.entryFor(this.#definition(), input);
      const answer = entry.fetch(() => this.#load(store, entry, input));
      abortSignal?.addEventListener('abort', abort);
      waiting.add(
        answer.subscribe({
          next: (result) => end(result as Result<O, F>),
          complete: abort,
        }),
      );
    }).catch(failWithBug);
  }

  #load(store: CacheStore, entry: Entry, input: I): Observable<Answer> {
    return new Observable((subscriber) => {
      const controller = new AbortController();
      let hasEnded = false;
      let isCalling = true;
      const take = (result: Answer): void => {
        hasEnded = true;
        subscriber.next(result);
      };
      const hooks: RunHooks<Failure, Answer> = {
        result(result) {
          // As Angular's transfer cache answers. The value must be there for hydration.
          if (isCalling && result.ok && store.hydration.hold(entry)) take(result);
        },
      };
      void super
        .run(input, { abortSignal: controller.signal, [RUN_HOOKS]: hooks } as RunOptions)
        .then(take);
      isCalling = false;
      return () => {
        if (!hasEnded) controller.abort();
      };
    });
  }
}
