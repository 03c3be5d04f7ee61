import { inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { EventBus, uiEvents } from 'arch-lib';
import { inPage } from '../../test/app';

function view<E>(events: { listen(listener: (event: E) => void): unknown }) {
  const seen: E[] = [];
  const [, page] = inPage(() => events.listen((event) => seen.push(event)));
  return { seen, page };
}

describe('uiEvents', () => {
  it('gives events from before the view once and in order, and none to a recreated view', () => {
    const events = uiEvents<string>();
    for (const event of ['a', 'a', 'b']) events.emit(event);
    const first = view(events.asReadonly());
    first.page.dispose();
    expect([first.seen, view(events).seen]).toEqual([['a', 'a', 'b'], []]);
  });

  it('holds events while the page is stopped', () => {
    const events = uiEvents<number>();
    const { seen, page } = view(events);
    page.stop('covered');
    events.emit(1);
    events.emit(2);
    expect(seen).toEqual([]);
    page.start('return');
    expect(seen).toEqual([1, 2]);
  });

  it('keeps for the next view what a stopped one never got', () => {
    const events = uiEvents<number>();
    const { page } = view(events);
    page.stop('covered');
    events.emit(1);
    page.dispose();
    expect(view(events).seen).toEqual([1]);
  });

  it('drops the oldest waiting event past its capacity, with or without a listener', () => {
    const events = uiEvents<number>({ capacity: 2 });
    for (const event of [1, 2, 3]) events.emit(event);
    const { seen, page } = view(events);
    page.stop('covered');
    for (const event of [4, 5, 6]) events.emit(event);
    page.start('return');
    expect(seen).toEqual([2, 3, 5, 6]);
  });

  it('gives every listener the same order when one emits', () => {
    const events = uiEvents<string>();
    inPage(() => events.listen((event) => event === 'a' && events.emit('b')));
    const { seen } = view(events);
    events.emit('a');
    expect(seen).toEqual(['a', 'b']);
  });

  it('picks one type, and leaves the others waiting', () => {
    const events = uiEvents<{ type: 'saved'; id: number } | { type: 'closed' } | 'ping'>();
    events.emit({ type: 'closed' });
    events.emit({ type: 'saved', id: 7 });
    events.emit('ping');
    expect(view(events.ofType('saved')).seen.map(({ id }) => id)).toEqual([7]);
    expect(view(events.ofType('ping')).seen).toEqual(['ping']);
    expect(view(events).seen).toEqual([{ type: 'closed' }]);
  });
});

describe('EventBus', () => {
  class CartChanged {
    constructor(readonly count: number) {}
  }
  class CartEmptied extends CartChanged {}

  function listener() {
    const counts: number[] = [];
    const [, page] = inPage(() =>
      inject(EventBus).listen(CartChanged, ({ count }) => counts.push(count)),
    );
    return { counts, page };
  }

  it('carries events of a class and its subclasses to other pages, with no replay', () => {
    const bus = TestBed.inject(EventBus);
    bus.emit(new CartChanged(1));
    const { counts } = listener();
    bus.emit(new CartChanged(2));
    bus.emit(new Date());
    bus.emit(new CartEmptied(0));
    expect(counts).toEqual([2, 0]);
  });

  it('holds events for a covered page, and ends with its owner', () => {
    const bus = TestBed.inject(EventBus);
    const { counts, page } = listener();
    page.stop('covered');
    bus.emit(new CartChanged(1));
    expect(counts).toEqual([]);
    page.start('return');
    page.dispose();
    bus.emit(new CartChanged(2));
    expect(counts).toEqual([1]);
  });
});
