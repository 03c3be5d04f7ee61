import {
  fail,
  Failure,
  mapFailure,
  mapResult,
  matchResult,
  ok,
  type Result,
  unwrap,
} from 'arch-lib';

const failure = new Failure('notFound');
const good: Result<number> = ok(2);
const bad: Result<number> = fail(failure);

describe('Result', () => {
  it('is plain data', () => {
    expect(good).toEqual({ ok: true, value: 2 });
    expect(bad).toEqual({ ok: false, failure });
  });

  it('matches each case', () => {
    const cases = { ok: (value: number) => value * 2, fail: ({ kind }: Failure) => kind };
    expect([matchResult(good, cases), matchResult(bad, cases)]).toEqual([4, 'notFound']);
  });

  it('maps one side and passes the other on', () => {
    expect(mapResult(good, String)).toEqual(ok('2'));
    expect(mapResult(bad, String)).toBe(bad);
    expect(mapFailure(bad, ({ kind }) => kind)).toEqual(fail('notFound'));
    expect(mapFailure(good, String)).toBe(good);
  });

  it('unwraps to the value or throws the failure', () => {
    expect(unwrap(good)).toBe(2);
    expect(() => unwrap(bad)).toThrow(failure);
  });
});

describe('Failure', () => {
  it('is an Error with a message fit to show', () => {
    expect(failure).toBeInstanceOf(Error);
    expect(failure.message).toBe('Not found.');
    expect(new Failure('cache', 'Disk full.', { cause: 7 })).toMatchObject({
      message: 'Disk full.',
      cause: 7,
    });
  });
});
