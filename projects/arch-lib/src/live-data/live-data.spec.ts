import { computed, isSignal, isWritableSignal } from '@angular/core';
import { toObservable, toSignal } from '@angular/core/rxjs-interop';
import { TestBed } from '@angular/core/testing';
import { liveData, liveState } from 'arch-lib';
import { of } from 'rxjs';
import { inPage, setUp } from '../../test/app';

describe('liveData', () => {
  it('is a writable signal, with or without an initial value', () => {
    const count = liveData(1);
    const double = computed(() => count() * 2);
    count.update((value) => value + 1);
    expect([isWritableSignal(count), double(), liveData<string>()()]).toEqual([true, 4, undefined]);
  });

  it('gives a read-only view that can be observed', () => {
    const count = liveData(0);
    const view = count.asReadonly();
    const seen = jest.fn();
    inPage(() => view.observe(seen));
    count.set(1);
    expect([isSignal(view), 'set' in view, view()]).toEqual([true, false, 1]);
    expect(seen.mock.calls).toEqual([[1, 0]]);
  });

  it('tells each change at once, and no write of an equal value', () => {
    const word = liveData('a', { equal: (a, b) => a.toLowerCase() === b.toLowerCase() });
    const seen = jest.fn();
    inPage(() => word.observe(seen));
    for (const value of ['b', 'B', 'c', 'c']) word.set(value);
    expect(seen.mock.calls).toEqual([
      ['b', 'a'],
      ['c', 'b'],
    ]);
  });

  it('keeps the order for every observer when one of them writes', () => {
    const count = liveData(0);
    const [first, second] = [jest.fn((value: number) => value === 1 && count.set(2)), jest.fn()];
    inPage(() => [count.observe(first), count.observe(second)]);
    count.set(1);
    expect(first.mock.calls).toEqual([
      [1, 0],
      [2, 1],
    ]);
    expect(second.mock.calls).toEqual([
      [1, 0],
      [2, 1],
    ]);
  });

  it('sleeps while the page is stopped, then gives the latest value if it differs', () => {
    const count = liveData(0);
    const seen = jest.fn();
    const [, page] = inPage(() => count.observe(seen));
    page.stop('covered');
    count.set(1);
    count.set(2);
    expect(seen).not.toHaveBeenCalled();
    page.start('return');
    page.stop('covered');
    count.set(3);
    count.set(2);
    page.start('return');
    expect(seen.mock.calls).toEqual([[2, 0]]);
  });

  it('ends with its owner or by hand', () => {
    const count = liveData(0);
    const seen = jest.fn();
    inPage(() => count.observe(seen))[1].dispose();
    inPage(() => count.observe(seen))[0]();
    count.set(1);
    expect(seen).not.toHaveBeenCalled();
  });

  it('reports an observer that throws and goes on', () => {
    const errors = setUp();
    const count = liveData(0);
    const seen = jest.fn();
    inPage(() => [
      count.observe(() => {
        throw new Error('observer');
      }),
      count.observe(seen),
    ]);
    count.set(1);
    count.set(2);
    expect([errors.length, seen.mock.calls.length]).toEqual([2, 2]);
  });

  it('explains an observer that has no owner', () => {
    expect(() => liveData(0).observe(jest.fn())).toThrow(
      /observe\(\) was called outside an injection context.*\{ injector \}/,
    );
  });

  it("converts to and from Observables through Angular's interop", () => {
    const count = liveData(1);
    const seen = jest.fn();
    const [back] = inPage(() => (toObservable(count).subscribe(seen), toSignal(of(count()))));
    TestBed.tick();
    count.set(2);
    TestBed.tick();
    expect([seen.mock.calls, back()]).toEqual([[[1], [2]], 1]);
  });
});

describe('liveState', () => {
  it('wakes only the readers of the fields that change', () => {
    const state = liveState({ name: 'a', age: 1 });
    const read = jest.fn(() => state.fields.name());
    const name = computed(read);
    name();
    state.patch({ age: 2, name: 'a' });
    name();
    expect(read).toHaveBeenCalledTimes(1);
    expect(state.value()).toEqual({ name: 'a', age: 2 });
  });

  it('keeps the whole value until something changes, and never changes one that it gave', () => {
    const initial = { age: 1 };
    const state = liveState(initial);
    const before = state.value();
    state.patch({ age: 1 });
    expect(state.value()).toBe(before);
    state.patch(({ age }) => ({ age: age + 1 }));
    expect([initial, before, state.asReadonly().value()]).toEqual([
      { age: 1 },
      { age: 1 },
      { age: 2 },
    ]);
  });

  it('keeps a field named __proto__ as a field', () => {
    const state = liveState<Record<string, unknown>>(JSON.parse('{"__proto__":{"a":1},"b":2}'));
    state.patch(JSON.parse('{"__proto__":{"a":3}}'));
    expect(JSON.stringify(state.value())).toBe('{"__proto__":{"a":3},"b":2}');
    expect(state.value()['a']).toBeUndefined();
  });

  it('tells observers once the whole patch is in', () => {
    const state = liveState({ a: 0, b: 0 });
    const seen: unknown[] = [];
    inPage(() => {
      state.fields.a.observe((a, previous) => seen.push([a, previous, state.fields.b()]));
      state.value.observe((value, previous) => seen.push([value, previous]));
    });
    state.patch({ a: 1, b: 2 });
    expect(seen).toEqual([
      [
        { a: 1, b: 2 },
        { a: 0, b: 0 },
      ],
      [1, 0, 2],
    ]);
  });

  it('refuses a patch with an unknown field, whole', () => {
    const state = liveState({ a: 0 });
    expect(() => state.patch({ a: 1, b: 2 } as object)).toThrow(/no field "b".*Its fields are a/);
    expect(state.fields.a()).toBe(0);
  });
});
