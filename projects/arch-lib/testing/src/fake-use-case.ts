import type { AbstractType, Provider } from '@angular/core';
import { Failure, type FailureKind, type RunContext, StreamUseCase } from 'arch-lib';
import { Observable } from 'rxjs';
import { flush } from './flush';
import { show } from './show';
import { standIn } from './stand-in';

/** One call to a fake. Each method also flushes, so await it. */
export interface FakeCall<I, O> {
  readonly input: I;
  readonly status: 'pending' | 'resolved' | 'failed' | 'aborted';
  /** Ends the call with a value. After an abort it does nothing, like a late response. */
  resolve(value: O): Promise<void>;
  fail(failure?: Failure | FailureKind): Promise<void>;
  /** Sends a value and leaves a `StreamUseCase`'s call open. */
  emit(value: O): Promise<void>;
}

export interface FakeUseCase<I, O, U = unknown> {
  /** Puts the fake in the place of its class. */
  readonly provider: Provider;
  /** The stand-in, for `replaceProvider` or a constructor. It has none of its class's own members. */
  readonly useCase: U;
  readonly calls: readonly FakeCall<I, O>[];
  /** The newest call. It throws if there is none. */
  readonly lastCall: FakeCall<I, O>;
}

/** The class of an async or a stream use case. */
export type UseCaseClass<I, O> = AbstractType<
  { run(input: I): Promise<Answer<O>> } | { run(input: I): Observable<Answer<O>> }
>;

type Answer<O> = { readonly ok: true; readonly value: O } | { readonly ok: false };

/**
 * Makes a stand-in for a use case, whose calls the test ends by hand, in any order. That of a
 * `ReadUseCase` or a `WriteUseCase` reads or changes the same topics as its class.
 *
 * @example
 * const getProduct = fakeUseCase(GetProduct);
 * const page = testViewModel(ProductViewModel, { providers: [getProduct.provider] });
 * await flush();
 * await getProduct.lastCall.resolve(lamp);
 */
export function fakeUseCase<I, O, U>(
  type: UseCaseClass<I, O> & AbstractType<U>,
): FakeUseCase<I, O, U> {
  return createFake(type);
}

export function createFake<I, O, U>(
  type: UseCaseClass<I, O> & AbstractType<U>,
  onCall?: (call: FakeCall<I, O>, name: string) => void,
): FakeUseCase<I, O, U> {
  const calls: FakeCall<I, O>[] = [];
  const isStream = type.prototype instanceof StreamUseCase;
  const name = type.name.replace(/^_/, '');

  function record(input: I, { abortSignal }: RunContext): Observable<O> {
    return new Observable((subscriber) => {
      const answer = (
        method: string,
        status: typeof call.status,
        send: () => void,
      ): Promise<void> => {
        if (call.status === 'resolved' || call.status === 'failed') {
          throw new Error(
            `arch-lib: ${method}() came too late: ${name}(${show(input)}) has ${call.status} already. ` +
              `If you expected a new call, await flush() first.`,
          );
        }
        if (call.status === 'pending') {
          call.status = status;
          send();
        }
        return flush();
      };
      const call: Mutable<FakeCall<I, O>> = {
        input,
        status: 'pending',
        emit: (value) =>
          answer('emit', isStream ? 'pending' : 'resolved', () => subscriber.next(value)),
        resolve: (value) =>
          answer('resolve', 'resolved', () => {
            subscriber.next(value);
            subscriber.complete();
          }),
        fail: (failure = 'network') =>
          answer('fail', 'failed', () =>
            subscriber.error(typeof failure === 'string' ? new Failure(failure) : failure),
          ),
      };
      abortSignal.addEventListener('abort', () => (call.status = 'aborted'));
      calls.push(call);
      onCall?.(call, name);
    });
  }

  return {
    ...standIn(type, record),
    calls,
    get lastCall(): FakeCall<I, O> {
      const last = calls.at(-1);
      if (last) return last;
      throw new Error(
        `arch-lib: ${name} has not been called. A query starts with change detection, so await ` +
          `flush() first, and check that its input is not undefined.`,
      );
    },
  };
}

type Mutable<T> = { -readonly [K in keyof T]: T[K] };
