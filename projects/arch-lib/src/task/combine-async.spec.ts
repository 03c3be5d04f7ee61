import { resource, signal } from '@angular/core';
import { type AsyncState, combineAsync, Failure, query } from 'arch-lib';
import { flush } from 'arch-lib/testing';
import { inPage, manual } from '../../test/app';

describe('combineAsync', () => {
  const sources = () => ({
    a: signal<AsyncState<number>>({ status: 'success', value: 1 }),
    b: signal<AsyncState<string>>({ status: 'loading' }),
  });

  it('waits for all by default, and keeps its value through a reload', () => {
    const parts = sources();
    const both = combineAsync(parts);
    expect(both()).toEqual({ status: 'loading' });
    parts.b.set({ status: 'success', value: 'x' });
    const { value } = both();
    expect(both()).toEqual({ status: 'success', value: { a: 1, b: 'x' } });
    parts.a.set({ status: 'loading', value: 1 });
    expect([both().status, both().value === value]).toEqual(['loading', true]);
  });

  it('shows what has arrived on request', () => {
    expect(combineAsync(sources(), { partial: true })()).toEqual({
      status: 'loading',
      value: { a: 1 },
    });
  });

  it('is idle while a source is', () => {
    const parts = sources();
    parts.b.set({ status: 'idle' });
    expect(combineAsync(parts)()).toEqual({ status: 'idle' });
  });

  it('fails with any source, and reloads only what failed', async () => {
    const [forQuery, loader] = [manual(), jest.fn(() => Promise.resolve(2))];
    const [both] = inPage(() =>
      combineAsync({ a: query(forQuery.source), b: resource({ loader }) }),
    );
    await flush();
    forQuery.calls[0].reject(new Failure('network'));
    await flush();
    expect(both().failure?.kind).toBe('network');
    both.reload();
    forQuery.calls[1].resolve('x');
    await flush();
    expect([both().value, loader.mock.calls.length]).toEqual([{ a: 'x', b: 2 }, 1]);
  });
});
