import { HttpErrorResponse, HttpHeaders, HttpResponse } from '@angular/common/http';
import { inject, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { command, Failure, query, withOptimistic, withTimeout } from 'arch-lib';
import { withInvalidation, WriteUseCase } from 'arch-lib/cache';
import { flush } from 'arch-lib/testing';
import { NEVER, type Observable, Subject, throwError } from 'rxjs';
import { inPage, setUp } from '../../../test/app';
import { backend, ListProducts, PRODUCTS } from '../../../test/products';

function write<O>(work: Observable<O>) {
  class Write extends WriteUseCase<void, O> {
    protected changes = () => PRODUCTS.one(1);
    protected execute = () => work;
  }
  return TestBed.runInInjectionContext(() => new Write());
}

const refusal = (status: number, headers?: HttpHeaders) =>
  throwError(() => new HttpErrorResponse({ status, headers }));

describe("a write's failure", () => {
  it.each([
    [0, true],
    [408, true],
    [502, true],
    [504, true],
    [500, false],
    [503, false],
    [422, false],
  ])('after status %i says that the outcome is unknown: %s', async (status, isUnknown) => {
    const use = [withInvalidation<void, never>(PRODUCTS)];
    const [tasks] = inPage(() => [
      command(write(refusal(status))),
      command(() => refusal(status), { use }),
    ]);
    for (const task of tasks) {
      await task.run();
      const { isOutcomeUnknown = false, message } = task.failure()!;
      expect([isOutcomeUnknown, message.includes('may have been saved')]).toEqual([
        isUnknown,
        isUnknown,
      ]);
    }
  });

  it('says of a delete that the record may have been deleted', async () => {
    const use = [withInvalidation<void, never>(PRODUCTS.deleted(1))];
    const [task] = inPage(() => command(() => refusal(504), { use }));
    await task.run();
    expect(task.failure()?.message).toBe('The request took too long. It may have been deleted.');
  });

  it('says so after withTimeout too, unless it had yet to be sent', async () => {
    jest.useFakeTimers({ doNotFake: ['queueMicrotask'] });
    const save = (milliseconds: number) =>
      inPage(() => command(write(NEVER), { use: [withTimeout(milliseconds)] }))[0].run();
    const results = Promise.all([save(100), save(50)]);
    await jest.advanceTimersByTimeAsync(100);
    expect((await results).map((result) => !result.ok && result.failure.isOutcomeUnknown)).toEqual([
      true,
      undefined,
    ]);
  });

  it('is the very one that was thrown', async () => {
    const failure = new Failure('network');
    const result = await write(throwError(() => failure)).run();
    expect(!result.ok && result.failure).toBe(failure);
  });

  it("keeps an app's own text", async () => {
    const result = await write(throwError(() => new Failure('network', 'Keine Verbindung.'))).run();
    expect(result).toMatchObject({
      failure: { message: 'Keine Verbindung.', isOutcomeUnknown: true },
    });
  });
});

describe("a 504 behind Angular's service worker", () => {
  beforeEach(() =>
    Object.defineProperty(navigator, 'serviceWorker', {
      value: { controller: {} },
      configurable: true,
    }),
  );
  afterEach(() => Reflect.deleteProperty(navigator, 'serviceWorker'));

  it.each([
    ['with no header is the lack of a connection', undefined, 'network'],
    ["with headers is a gateway's", new HttpHeaders({ 'content-length': '0' }), 'timeout'],
  ])('%s', async (_what, headers, kind) => {
    const [read] = inPage(() => query(() => refusal(504, headers)));
    await flush();
    expect(read.failure()?.kind).toBe(kind);
  });
});

describe('an upload', () => {
  async function start() {
    setUp();
    const [upload, name, onSuccess] = [new Subject<number>(), signal('old'), jest.fn()];
    const [send] = inPage(() => {
      query(inject(ListProducts));
      const optimistic = withOptimistic<string, void, number>(name, () => 'new');
      return command(() => upload, {
        use: [optimistic, withInvalidation(PRODUCTS)],
        onSuccess,
        concurrency: 'drop',
      });
    });
    await flush();
    await backend().answer(0, []);
    const result = send.run();
    upload.next(50);
    await flush();
    return { upload, name, send, result, onSuccess };
  }

  it('shows its progress while it loads, and succeeds with its last value', async () => {
    const { upload, send, result, onSuccess } = await start();
    expect([send.state(), backend().names()]).toEqual([{ status: 'loading', value: 50 }, ['list']]);
    expect(await send.run()).toMatchObject({ failure: { kind: 'cancelled' } });
    upload.next(100);
    await flush();
    upload.complete();
    await flush();
    expect([await result, send.status(), backend().names()]).toEqual([
      { ok: true, value: 100 },
      'success',
      ['list', 'list'],
    ]);
    expect(onSuccess.mock.calls.map(([value]) => value)).toEqual([50, 100]);
  });

  it('that fails after its progress is a failure, and loses its optimistic edit', async () => {
    const { upload, name, result } = await start();
    upload.error(new Failure('validation'));
    expect([(await result).ok, name()]).toEqual([false, 'old']);
  });

  it("by a use case is not ended by HttpClient's progress events", async () => {
    const [events, response] = [new Subject<object>(), new HttpResponse({ body: 'done' })];
    const result = write(events).run();
    for (const event of [{ type: 0 }, { type: 1, loaded: 5 }, response]) events.next(event);
    expect(await result).toEqual({ ok: true, value: response });
  });
});
