import { Injectable } from '@angular/core';
import { ownerOf, type OwnerOptions } from '../setup/owner';
import { type Inbox, listen } from './inbox';

const CAPACITY = 64;

type EventClass<E> = abstract new (...args: never[]) => E;

/**
 * Carries events between unrelated pages. An event is an instance of any class.
 *
 * @example
 * class CartChanged { constructor(readonly count: number) {} }
 *
 * inject(EventBus).listen(CartChanged, ({ count }) => this.count.set(count));
 * inject(EventBus).emit(new CartChanged(3));
 */
@Injectable({ providedIn: 'root' })
export class EventBus {
  private readonly inboxes = new Map<EventClass<object>, Set<Inbox<object>>>();

  /** Sends an event to those who listen now for its class or a base class. */
  emit(event: object): void {
    const inboxes = [...this.inboxes].flatMap(([type, set]) =>
      event instanceof type ? [...set] : [],
    );
    for (const inbox of inboxes) inbox.post(event);
    for (const inbox of inboxes) inbox.flush();
  }

  /**
   * Listens until the caller is destroyed or the returned function is called. While the caller's
   * page is stopped, the last 64 events wait for it.
   */
  listen<E extends object>(
    type: EventClass<E>,
    listener: (event: E) => unknown,
    options?: OwnerOptions,
  ): () => void {
    const injector = ownerOf('listen', options);
    const inboxes = this.inboxes.get(type) ?? new Set();
    this.inboxes.set(type, inboxes);
    return listen(inboxes, {
      injector,
      capacity: CAPACITY,
      receive: (event) => listener(event as E),
    });
  }
}
