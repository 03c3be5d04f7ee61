import { signal } from '@angular/core';
import {
  command,
  Failure,
  type Page,
  pager,
  type PageRequest,
  query,
  withOptimistic,
} from 'arch-lib';
import { flush } from 'arch-lib/testing';
import { inPage, manual } from '../../test/app';

async function start(onSaved: 'set' | 'update' | 'open' | 'optimistic', keepPrevious = false) {
  const id = signal(1);
  const [reads, writes] = [manual<number>(), manual<string>()];
  const [{ name, save }] = inPage(() => {
    const name = query(reads.source, { input: id, keepPrevious });
    const onSuccess = (saved: string) => {
      if (onSaved === 'open') id.set(9);
      if (onSaved === 'update') name.update(() => saved);
      else if (onSaved !== 'optimistic') name.set(saved);
    };
    const use =
      onSaved === 'optimistic'
        ? [
            withOptimistic<string, string, string>(name, (_old, text) => text, {
              revert: () => 'reverted',
            }),
          ]
        : [];
    return { name, save: command(writes.source, { onSuccess, use }) };
  });
  const answer = (server: typeof reads | typeof writes, call: number, value: string) => {
    server.calls[call].resolve(value);
    return flush();
  };
  await flush();
  await answer(reads, 0, 'one');
  return { id, name, save, reads, writes, answer };
}

describe.each(['set', 'update', 'optimistic'] as const)(
  'a write whose query has moved to another input (%s)',
  (how) => {
    it('leaves the new value alone, and refreshes it', async () => {
      const { id, name, save, reads, writes, answer } = await start(how);
      void save.run('one, saved');
      id.set(2);
      await flush();
      await answer(reads, 1, 'two');
      expect(name.value()).toBe('two');
      await answer(writes, 0, 'one, saved');
      expect([name.state(), reads.inputs()]).toEqual([
        { status: 'success', value: 'two' },
        [1, 2, 2],
      ]);
    });

    it('does not cancel its load', async () => {
      const { id, name, save, reads, writes, answer } = await start(how);
      void save.run('one, saved');
      id.set(2);
      await flush();
      await answer(writes, 0, 'one, saved');
      expect([name.state(), reads.calls[1].signal.aborted]).toEqual([{ status: 'loading' }, false]);
    });

    it('is about the previous value while that is kept on show', async () => {
      const { id, name, save, reads, writes, answer } = await start(how, true);
      id.set(2);
      await flush();
      void save.run('one, saved');
      await answer(writes, 0, 'one, saved');
      await answer(reads, 1, 'two');
      expect(name.state()).toEqual({ status: 'success', value: 'two' });
    });
  },
);

it('a failed optimistic edit is not reverted on the next input', async () => {
  const { id, name, save, reads, writes, answer } = await start('optimistic');
  void save.run('mine');
  id.set(2);
  await flush();
  await answer(reads, 1, 'two');
  writes.calls[0].reject(new Failure('conflict'));
  await flush();
  expect(name.value()).toBe('two');
});

it('a write that is asked for just after a change of input belongs to the new one', async () => {
  const { id, name, save, writes, answer } = await start('set');
  id.set(2);
  void save.run('two, saved');
  await answer(writes, 0, 'two, saved');
  expect(name.value()).toBe('two, saved');
});

it('a callback may change the input itself, and then set the value', async () => {
  const { name, save, reads, writes, answer } = await start('open');
  void save.run('nine');
  await answer(writes, 0, 'nine');
  expect([name.value(), reads.inputs()]).toEqual(['nine', [1]]);
});

it("a write's update does not reach the rows of a pager's next filter", async () => {
  const filter = signal('a');
  const writes = manual<string>();
  const source = ({ filter }: PageRequest<string>): Page<string> => ({
    items: [filter],
    hasMore: false,
  });
  const [{ list, add }] = inPage(() => {
    const list = pager(source, { key: String, filter });
    return {
      list,
      add: command(writes.source, { onSuccess: (row) => list.update((rows) => [...rows, row]) }),
    };
  });
  await flush();
  void add.run('');
  filter.set('b');
  await flush();
  writes.calls[0].resolve('a2');
  await flush();
  expect(list.items()).toEqual(['b']);
});
