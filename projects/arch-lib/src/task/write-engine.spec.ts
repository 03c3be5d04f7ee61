import {
  command,
  type CommandOptions,
  Failure,
  withDebounce,
  withGlobalFailure,
  withThrottle,
} from 'arch-lib';
import { flush } from 'arch-lib/testing';
import { announcements, inPage, manual } from '../../test/app';

function start(options: CommandOptions<string, string> = {}) {
  const shown = announcements();
  const server = manual<string>();
  const [task, page] = inPage(() => command(server.source, options));
  const end = (call: number, isOk: boolean) => {
    const { input, resolve, reject } = server.calls[call];
    if (isOk) resolve(input);
    else reject(new Failure('server', `${input} failed`));
    return flush();
  };
  return { ...server, task, page, shown, end };
}

describe("a write's failure", () => {
  it('is left to a page that shows it', async () => {
    const { task, page, shown, end } = start();
    void task.run('a');
    await end(0, false);
    page.dispose();
    expect(shown).toEqual([]);
  });

  it.each(['queue', 'parallel'] as const)(
    'goes to AppStatus if a later write hides it, with %s',
    async (concurrency) => {
      const { task, shown, end } = start({ concurrency });
      void task.run('a');
      void task.run('b');
      if (concurrency === 'parallel') await end(1, true);
      await end(0, false);
      expect(shown).toEqual(['a failed']);
    },
  );

  it('does not if the command has an onFailure to show it', async () => {
    const { task, shown, end } = start({ onFailure: () => undefined });
    void task.run('a');
    void task.run('b');
    await end(0, false);
    expect(shown).toEqual([]);
  });

  it.each([
    ['is dropped', {}, ['a failed']],
    ['is dropped', { onFailure: () => undefined }, ['a failed']],
    ['is dropped', { use: [withGlobalFailure<string, string>()] }, ['a failed']],
    ['comes back', {}, []],
  ])('under a covered page that %s is shown at most once (%#)', async (fate, options, expected) => {
    const { task, page, shown, end } = start(options);
    void task.run('a');
    page.stop('covered');
    await end(0, false);
    if (fate === 'comes back') page.start('return');
    page.dispose();
    expect(shown).toEqual(expected);
  });
});

describe('with a key', () => {
  const key = (input: string) => input[0];

  it.each([
    ['queue', ['1a', '2a'], ['1a', '2a', '1b']],
    ['drop', ['1a', '2a'], ['1a', '2a']],
    ['latest', ['1a', '2a', '1b'], ['2a', '1b']],
  ] as const)('%s applies to each record on its own', async (concurrency, sent, pending) => {
    const { task, inputs } = start({ key, concurrency });
    for (const input of ['1a', '2a', '1b']) void task.run(input);
    await flush();
    expect([inputs(), task.pending()]).toEqual([sent, pending]);
  });

  it.each([
    [withDebounce<string, string>(100), ['2a', '1c']],
    [withThrottle<string, string>(100), ['1a', '2a', '1c']],
  ])('so does a pause (%#)', async (policy, sent) => {
    jest.useFakeTimers({ doNotFake: ['queueMicrotask'] });
    const { task, inputs } = start({ key, concurrency: 'parallel', use: [policy] });
    for (const input of ['1a', '2a', '1b', '1c']) void task.run(input);
    await jest.advanceTimersByTimeAsync(100);
    expect(inputs()).toEqual(sent);
  });
});
