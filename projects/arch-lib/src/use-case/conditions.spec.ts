import { Failure, ok, recoverWith, StreamUseCase, UseCase } from 'arch-lib';
import { EMPTY, firstValueFrom, of, Subject, toArray } from 'rxjs';

const taken = new Failure('conflict', 'That name is taken.');

function checkedBy(verdict: unknown) {
  const execute = jest.fn((name: string) => name);
  class Register extends UseCase<string, string> {
    protected override precondition = () => verdict as boolean;
    protected execute = execute;
  }
  return { register: new Register(), execute };
}

describe('a precondition that answers later', () => {
  it.each([
    [Promise.resolve(true), ok('ann')],
    [of(true), ok('ann')],
    [Promise.resolve(taken), { failure: taken }],
    [of(false), { failure: { kind: 'validation' } }],
    [EMPTY, { failure: { kind: 'validation' } }],
  ])('decides whether the work is done (%#)', async (verdict, expected) => {
    const { register, execute } = checkedBy(verdict);
    const result = await register.run('ann');
    expect(result).toMatchObject(expected);
    expect(execute).toHaveBeenCalledTimes(result.ok ? 1 : 0);
  });

  it('starts no work once the run is cancelled', async () => {
    const verdict = new Subject<boolean>();
    const { register, execute } = checkedBy(verdict);
    const controller = new AbortController();
    const result = register.run('ann', { abortSignal: controller.signal });
    controller.abort();
    verdict.next(true);
    expect(await result).toMatchObject({ failure: { kind: 'cancelled' } });
    expect(execute).not.toHaveBeenCalled();
  });
});

it("a postcondition that answers later checks a stream's values in order", async () => {
  class Count extends StreamUseCase<void, number> {
    protected execute = () => of(1, 2, 3, 4);
    protected override postcondition(value: number) {
      return value === 2 || Promise.resolve(value !== 3 || taken);
    }
  }
  expect(await firstValueFrom(new Count().run().pipe(toArray()))).toEqual([
    ok(1),
    ok(2),
    { ok: false, failure: taken },
  ]);
});

it('onFailure can recover with a value', async () => {
  class Reviews extends UseCase<Failure, string[]> {
    protected execute = (failure: Failure) => Promise.reject(failure);
    protected override onFailure(failure: Failure) {
      return failure.kind === 'notFound' ? recoverWith([]) : failure;
    }
  }
  const run = (failure: Failure) => new Reviews().run(failure);
  expect([await run(new Failure('notFound')), await run(taken)]).toEqual([
    ok([]),
    { ok: false, failure: taken },
  ]);
});
