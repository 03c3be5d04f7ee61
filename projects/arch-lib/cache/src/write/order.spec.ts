import { inject, Injectable, type Type } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  command,
  type Result,
  type RunContext,
  type RunOptions,
  taskLane,
  unwrap,
  UseCase,
  UserData,
} from 'arch-lib';
import { provideDataCache, withInvalidation, WriteUseCase } from 'arch-lib/cache';
import { flush } from 'arch-lib/testing';
import { Subject } from 'rxjs';
import { announcements, inPage, setUp } from '../../../test/app';
import {
  backend,
  DeleteProduct,
  type Product,
  product,
  PRODUCTS,
  SaveProduct,
} from '../../../test/products';

const visit = () => inPage(() => command(inject(SaveProduct)));

it('sends the saves of one record from two visits in order, and holds up no other record', async () => {
  setUp();
  const [first, page] = visit();
  void first.run(product(1, 'a'));
  void first.run(product(1, 'b'));
  page.dispose();
  void visit()[0].run(product(1, 'c'));
  void visit()[0].run(product(2, 'x'));
  await flush();
  expect(backend().names()).toEqual(['save 1 a', 'save 2 x']);
  await backend().refuse(0, 'validation');
  await backend().answer(2);
  expect(backend().names().slice(2)).toEqual(['save 1 b', 'save 1 c']);
});

it('lets no write overtake when one before it is cancelled while it waits', async () => {
  const save = TestBed.inject(SaveProduct);
  const controller = new AbortController();
  void save.run(product(1, 'a'));
  const cancelled = save.run(product(1, 'b'), { abortSignal: controller.signal });
  void save.run(product(1, 'c'));
  controller.abort();
  expect(await cancelled).toMatchObject({ failure: { kind: 'cancelled' } });
  await flush();
  expect(backend().names()).toEqual(['save 1 a']);
  await backend().answer(0);
  expect(backend().names()).toEqual(['save 1 a', 'save 1 c']);
});

it('does not make a write wait for the one that it is part of', async () => {
  @Injectable({ providedIn: 'root' })
  class SaveTwice extends WriteUseCase<Product, Product> {
    private readonly save = inject(SaveProduct);
    protected changes = ({ id }: Product) => PRODUCTS.one(id);
    protected async execute(input: Product) {
      await this.save.run(input);
      return unwrap(await this.save.run(input));
    }
  }
  const [[twice, wrapping]] = inPage(() => {
    const save = inject(SaveProduct);
    const use = [withInvalidation<Product, unknown>(({ id }) => PRODUCTS.one(id))];
    return [
      command(inject(SaveTwice)),
      command((input: Product): unknown => save.run(input), { use }),
    ];
  });
  void twice.run(product(1));
  await backend().answer(0);
  void wrapping.run(product(2));
  expect(backend().names()).toEqual(['save 1 old', 'save 1 old', 'save 2 old']);
});

describe('a write that runs another', () => {
  abstract class Checking extends WriteUseCase<Product, Product> {
    protected changes = ({ id }: Product) => PRODUCTS.one(id);
    protected abstract save(input: Product, context: RunContext): Promise<Result<Product>>;
    protected async execute(input: Product, context: RunContext) {
      await backend().call('check', context);
      return unwrap(await this.save(input, context));
    }
  }
  const viaService = (input: Product, options?: RunOptions) =>
    TestBed.inject(SaveProduct).run(input, options);

  @Injectable({ providedIn: 'root' })
  class WithContext extends Checking {
    protected save = viaService;
  }
  @Injectable({ providedIn: 'root' })
  class WithSignal extends Checking {
    protected save = (input: Product, { abortSignal }: RunContext) =>
      viaService(input, { abortSignal });
  }
  @Injectable({ providedIn: 'root' })
  class ThroughPlainUseCase extends Checking {
    private readonly plain = new (class extends UseCase<Product, Product> {
      protected execute = async (input: Product, context: RunContext) =>
        unwrap(await viaService(input, context));
    })();
    protected save = (input: Product, context: RunContext) => this.plain.run(input, context);
  }
  @Injectable({ providedIn: 'root' })
  class HeldAsField extends Checking {
    private readonly inner = inject(SaveProduct);
    protected save = (input: Product) => this.inner.run(input);
  }
  @Injectable({ providedIn: 'root' })
  class WithNothing extends Checking {
    protected save = (input: Product) => viaService(input);
  }

  describe.each(
    [WithContext, WithSignal, ThroughPlainUseCase, HeldAsField].map(
      (type) => [type.name, type as Type<Checking>] as const,
    ),
  )('%s', (_name, type) => {
    it.each([false, true])(
      'waits for an earlier write, and no later one overtakes it (one lane: %s)',
      async (isOneLane) => {
        const lane = isOneLane ? taskLane() : undefined;
        const [[plain, outer]] = inPage(() => [
          command(inject(SaveProduct), { lane }),
          command(inject(type), { lane }),
        ]);
        void plain.run(product(1, 'a'));
        void outer.run(product(1, 'b'));
        void plain.run(product(1, 'c'));
        const expected = ['save 1 a', 'check', 'save 1 b', 'save 1 c'];
        for (const call of expected.keys()) {
          await flush();
          expect(backend().names()).toEqual(expected.slice(0, call + 1));
          await backend().answer(call);
        }
      },
    );

    it("sends nothing in the next user's name", async () => {
      const result = TestBed.inject(type).run(product(1));
      TestBed.inject(UserData).clear();
      await backend().answer(0);
      expect([backend().names(), await result]).toMatchObject([
        ['check'],
        { failure: { kind: 'unauthorized', isOutcomeUnknown: true } },
      ]);
    });
  });

  it("and is cut off refuses none of the next user's other writes", () => {
    void TestBed.inject(HeldAsField).run(product(1));
    TestBed.inject(UserData).clear();
    void TestBed.inject(SaveProduct).run(product(2));
    expect(backend().names()).toEqual(['check', 'save 2 old']);
  });

  it('holds up a direct run of a write that is not its own', async () => {
    void TestBed.inject(HeldAsField).run(product(1));
    void TestBed.inject(DeleteProduct).run(1);
    await backend().answer(0);
    expect(backend().names()).toEqual(['check', 'save 1 old']);
  });

  it('takes its inner write of another record past a later one that waits for both', async () => {
    @Injectable({ providedIn: 'root' })
    class SavesOther extends Checking {
      protected save = (_: Product, context: RunContext) => viaService(product(2), context);
    }
    const use = [withInvalidation<void, unknown>([PRODUCTS.one(1), PRODUCTS.one(2)])];
    void TestBed.inject(SavesOther).run(product(1));
    void inPage(() =>
      command((_: void, context) => backend().call('both', context), { use }),
    )[0].run();
    await backend().answer(0);
    await backend().answer(1);
    expect(backend().names()).toEqual(['check', 'save 2 old', 'both']);
  });

  describe('with no context and no field', () => {
    beforeEach(() => jest.useFakeTimers({ doNotFake: ['queueMicrotask'] }));

    it('comes to an end, and a warning names the fix', async () => {
      const warn = jest.spyOn(console, 'warn').mockImplementation();
      const result = TestBed.inject(WithNothing).run(product(1));
      await backend().answer(0);
      await jest.advanceTimersByTimeAsync(120_000);
      expect([backend().names(), await result]).toMatchObject([
        ['check', 'save 1 old'],
        { failure: { isOutcomeUnknown: true } },
      ]);
      expect(warn.mock.calls).toEqual([
        [expect.stringMatching(/SaveProduct waited .* for WithNothing.*pass it the context/)],
      ]);
    });

    it('does not undo a later write', async () => {
      jest.spyOn(console, 'warn').mockImplementation();
      void TestBed.inject(WithNothing).run(product(1, 'earlier'));
      void visit()[0].run(product(1, 'later'));
      await backend().answer(0);
      await jest.advanceTimersByTimeAsync(120_000);
      await backend().answer(1);
      expect(backend().names()).toEqual(['check', 'save 1 later']);
    });
  });
});

describe('a write that gets no answer', () => {
  beforeEach(() => {
    jest.useFakeTimers({ doNotFake: ['queueMicrotask'] });
    jest.spyOn(console, 'warn').mockImplementation();
    setUp(provideDataCache({ maxWait: 1000 }));
  });

  it('takes as long as it needs while it is alone, and gives way at once to a later one', async () => {
    const shown = announcements();
    const [first, page] = visit();
    void first.run(product(1, 'lost'));
    page.dispose();
    await jest.advanceTimersByTimeAsync(3_600_000);
    expect(backend().aborted()).toEqual([]);
    void visit()[0].run(product(1, 'again'));
    await jest.advanceTimersByTimeAsync(0);
    expect([backend().names(), backend().aborted(), shown]).toEqual([
      ['save 1 lost', 'save 1 again'],
      ['save 1 lost'],
      ['The request took too long. The change may have been saved.'],
    ]);
  });

  it('has its whole time whatever the date does, and says who waited for what', async () => {
    const hung = TestBed.inject(SaveProduct).run(product(1));
    jest.setSystemTime(Date.now() + 3_600_000);
    void TestBed.inject(DeleteProduct).run(1);
    await jest.advanceTimersByTimeAsync(999);
    expect(backend().aborted()).toEqual([]);
    jest.setSystemTime(0);
    await jest.advanceTimersByTimeAsync(1);
    expect(await hung).toMatchObject({
      failure: {
        kind: 'timeout',
        cause: { message: 'DeleteProduct waited 1000 ms for SaveProduct of products "1"' },
      },
    });
  });

  it.each([
    ['its own command', false],
    ['another', true],
  ])("is not one that waits in its command's queue, for a write of %s", async (_whose, isOther) => {
    const [[save], [other]] = [visit(), visit()];
    const results = [1, 2, 3, 4].map((id) => save.run(product(id)));
    results.push((isOther ? other : save).run(product(4, 'again')));
    for (const call of results.keys()) {
      await jest.advanceTimersByTimeAsync(600);
      await backend().answer(call);
    }
    expect((await Promise.all(results)).map(({ ok }) => ok)).toEqual(Array(5).fill(true));
  });

  it('is not one whose inner writes go on answering', async () => {
    class SaveAll extends WriteUseCase<number[], void> {
      protected changes = (ids: number[]) => ids.map(PRODUCTS.one);
      protected async execute(ids: number[], context: RunContext) {
        for (const id of ids) await TestBed.inject(SaveProduct).run(product(id), context);
      }
    }
    const all = inPage(() => new SaveAll())[0].run([1, 2, 3]);
    void visit()[0].run(product(3, 'later'));
    for (const call of [0, 1, 2]) {
      await jest.advanceTimersByTimeAsync(600);
      await backend().answer(call);
    }
    expect([(await all).ok, backend().names().slice(2)]).toEqual([
      true,
      ['save 3 old', 'save 3 later'],
    ]);
  });

  it('is not one that reports progress, or one of a long queue that moves', async () => {
    const upload = new Subject<number>();
    const use = [withInvalidation<void, number>(PRODUCTS.one(1))];
    void inPage(() => command(() => upload, { use }))[0].run();
    for (const name of 'abc') void TestBed.inject(SaveProduct).run(product(1, name));
    const steps = [
      () => upload.next(1),
      () => upload.complete(),
      () => backend().resolve(0),
      () => backend().resolve(1),
    ];
    for (const step of steps) {
      await jest.advanceTimersByTimeAsync(900);
      step();
    }
    await jest.advanceTimersByTimeAsync(900);
    expect([backend().names().length, backend().aborted(), jest.getTimerCount()]).toEqual([
      3,
      [],
      0,
    ]);
  });
});
