import { TestBed } from '@angular/core/testing';
import {
  type BackgroundContext,
  BackgroundUseCase,
  command,
  fail,
  Failure,
  ok,
  query,
  type RunContext,
  StreamUseCase,
  SyncUseCase,
  unwrap,
  UseCase,
  type Work,
} from 'arch-lib';
import { flush } from 'arch-lib/testing';
import { EMPTY, lastValueFrom, NEVER, Observable, of, Subject, throwError, toArray } from 'rxjs';
import { inPage, setUp } from '../../test/app';

class Doing<O> extends UseCase<void, O> {
  constructor(private readonly work: (context: RunContext) => Work<O>) {
    super();
  }
  protected execute(_input: void, context: RunContext) {
    return this.work(context);
  }
}

const notFound = new Failure('notFound');
const failed = (kind: string) => ({ ok: false, failure: { kind } });

describe('UseCase', () => {
  it.each([() => 1, () => Promise.resolve(1), () => of(1, 2)])(
    'gives the value of %s, made with new',
    async (work) => {
      expect(await new Doing<number>(work).run()).toEqual(ok(1));
    },
  );

  it.each([
    () => {
      throw notFound;
    },
    () => Promise.reject(notFound),
    () => throwError(() => notFound),
  ])('never throws or rejects for %s', async (work) =>
    expect(await new Doing(work).run()).toEqual(fail(notFound)),
  );

  it('succeeds with no output', async () => {
    expect(await new Doing<void>(() => undefined).run()).toEqual(ok());
  });

  it('takes an Observable that ends without a value for cancelled, not for done', async () => {
    expect(await new Doing(() => EMPTY).run()).toMatchObject(failed('cancelled'));
  });

  it('unsubscribes after the first value without aborting the signal', async () => {
    const values = new Subject<number>();
    let signal!: AbortSignal;
    const result = new Doing((context) => ((signal = context.abortSignal), values)).run();
    values.next(1);
    expect([await result, values.observed, signal.aborted]).toEqual([ok(1), false, false]);
  });

  it('ends at an abort with its reason, unsubscribes, and reports nothing', async () => {
    const errors = setUp();
    const values = new Subject<number>();
    const controller = new AbortController();
    let signal!: AbortSignal;
    const useCase = TestBed.runInInjectionContext(
      () => new Doing((context) => ((signal = context.abortSignal), values)),
    );
    const result = useCase.run(undefined, { abortSignal: controller.signal });
    controller.abort('Left the page.');
    expect(await result).toMatchObject({
      failure: { kind: 'cancelled', message: 'Left the page.' },
    });
    expect([values.observed, signal.reason, errors]).toEqual([false, 'Left the page.', []]);
  });

  it('aborts a use case that was given a copy of its context', () => {
    const controller = new AbortController();
    let signal!: AbortSignal;
    const inner = new Doing((context) => ((signal = context.abortSignal), NEVER));
    const outer = new Doing((context) => inner.run(undefined, { ...context }));
    void outer.run(undefined, { abortSignal: controller.signal });
    controller.abort();
    expect(signal.aborted).toBe(true);
  });

  it('does not start when already aborted, and tells a timeout from a cancellation', async () => {
    const work = jest.fn();
    const abortSignal = AbortSignal.abort(new DOMException('', 'TimeoutError'));
    expect(await new Doing(work).run(undefined, { abortSignal })).toMatchObject(failed('timeout'));
    expect(work).not.toHaveBeenCalled();
  });

  it('reports a bug once through nested use cases and a task', async () => {
    const errors = setUp();
    const [task] = inPage(() => {
      const inner = new Doing(() => {
        throw new TypeError('bug');
      });
      return command(new Doing(async (context) => unwrap(await inner.run(undefined, context))));
    });
    await task.run();
    expect(errors).toEqual([task.failure()]);
  });

  describe('with conditions', () => {
    class Halve extends SyncUseCase<number, number> {
      protected override precondition(input: number) {
        return input === 13 ? new Failure('forbidden') : input >= 0;
      }
      protected execute(input: number) {
        return input / 2;
      }
      protected override postcondition(output: number) {
        return Number.isInteger(output);
      }
    }

    it('checks the input and the output', () => {
      expect([4, -2, 13, 3].map((input) => new Halve().run(input))).toMatchObject([
        ok(2),
        failed('validation'),
        failed('forbidden'),
        failed('unknown'),
      ]);
    });
  });

  describe('with onFailure', () => {
    class Reserve extends UseCase<unknown, never, 'soldOut' | 'other'> {
      protected execute(thrown: unknown) {
        return thrown ? throwError(() => thrown) : NEVER;
      }
      protected override onFailure({ kind }: Failure) {
        return kind === 'conflict' ? 'soldOut' : 'other';
      }
    }

    it("gives a failure of the caller's type, also as a task's state", async () => {
      const errors = setUp();
      const [task] = inPage(() => command(new Reserve()));
      expect(await task.run(new Failure('conflict'))).toEqual(fail('soldOut'));
      expect([task.failure(), errors]).toEqual(['soldOut', []]);
    });

    it('still reports a bug, and leaves a cancellation alone', async () => {
      const errors = setUp();
      const reserve = TestBed.runInInjectionContext(() => new Reserve());
      expect(await reserve.run(new TypeError())).toEqual(fail('other'));
      expect(await reserve.run(null, { abortSignal: AbortSignal.abort() })).toMatchObject(
        failed('cancelled'),
      );
      expect(errors).toHaveLength(1);
    });

    it('does not report what it maps to an expected Failure', async () => {
      const errors = setUp();
      class Read extends Doing<never> {
        protected override onFailure(failure: Failure) {
          return new Failure('cache', '', { cause: failure.cause });
        }
      }
      const read = TestBed.runInInjectionContext(
        () => new Read(() => Promise.reject(new Error('disk'))),
      );
      expect(await read.run()).toMatchObject(failed('cache'));
      expect(errors).toEqual([]);
    });
  });
});

describe('StreamUseCase', () => {
  class Watch extends StreamUseCase<Observable<number>, number> {
    signal?: AbortSignal;
    protected execute(source: Observable<number>, { abortSignal }: RunContext) {
      this.signal = abortSignal;
      return source;
    }
  }

  it('gives a Result per value, and a failure as the last', async () => {
    const source = new Observable<number>((subscriber) => {
      subscriber.next(1);
      subscriber.next(2);
      subscriber.error(notFound);
    });
    expect(await lastValueFrom(new Watch().run(source).pipe(toArray()))).toEqual([
      ok(1),
      ok(2),
      fail(notFound),
    ]);
  });

  it('aborts when unsubscribed', () => {
    const [watch, source] = [new Watch(), new Subject<number>()];
    watch.run(source).subscribe().unsubscribe();
    expect([source.observed, watch.signal?.aborted]).toEqual([false, true]);
  });

  it('stays subscribed when its query is set by hand before the first value', async () => {
    const source = new Subject<number>();
    const [task] = inPage(() => query(new Watch(), { input: () => source }));
    task.set(0);
    await flush();
    expect(task.state()).toEqual({ status: 'loading', value: 0 });
    source.next(1);
    expect(task.value()).toBe(1);
  });
});

describe('BackgroundUseCase where there is no Worker', () => {
  class Sum extends BackgroundUseCase<number[], number> {
    protected createWorker(): Worker {
      throw new Error('There is no Worker here.');
    }
    protected execute(numbers: number[], { progress }: BackgroundContext<number>) {
      if (!numbers.length) throw Object.assign(new Error('No numbers.'), { kind: 'validation' });
      progress(1);
      return numbers.reduce((sum, number) => sum + number);
    }
  }

  it('runs the same work on this thread, with progress', async () => {
    const sum = new Sum();
    expect([await sum.run([1, 2]), sum.progress()]).toEqual([ok(3), 1]);
  });

  it('takes an Error with a kind for that Failure, as from a worker', async () => {
    expect(await new Sum().run([])).toMatchObject({
      failure: { kind: 'validation', message: 'No numbers.' },
    });
  });
});
