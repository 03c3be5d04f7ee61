import { type Signal, untracked } from '@angular/core';
import type { Inspectable, Reporter } from '../observers/probe';
import { ownerOf, type OwnerOptions } from '../setup/owner';
import { Inbox, listen } from './inbox';

export type ChangeObserver<T> = (value: T, previous: T) => unknown;

/** The observers of one value. It allocates nothing until the first one comes. */
export class Changes<T> implements Inspectable {
  private inboxes?: Set<Inbox<T>>;
  /** The value that time travel last put back, which is the previous one at the next change. */
  private restored?: { value: T };

  constructor(
    private readonly read: Signal<T>,
    /** Writes without posting. */
    private readonly write: (value: T) => void,
    readonly parts?: () => Inspectable[],
  ) {}

  observe(observer: ChangeObserver<T>, options?: OwnerOptions): () => void {
    const injector = ownerOf('observe', options);
    const receive = this.withPrevious(observer);
    return listen((this.inboxes ??= new Set()), { injector, capacity: 1, receive });
  }

  inspect(reporter: Reporter): () => void {
    const restore = (value: unknown): void => {
      this.restored = { value: value as T };
      this.write(value as T);
    };
    const inbox = new Inbox(
      this.withPrevious((value, previous) => reporter.state(previous, value, restore)),
    );
    // First, so that a change is reported before whatever its observers do about it.
    const inboxes = (this.inboxes ??= new Set());
    const others = [...inboxes];
    inboxes.clear();
    for (const each of [inbox, ...others]) inboxes.add(each);
    return () => inboxes.delete(inbox);
  }

  /** Queues the current value for each observer. */
  post(): void {
    if (!this.inboxes?.size) return;
    const value = untracked(this.read);
    for (const inbox of this.inboxes) inbox.post(value);
  }

  flush(): void {
    if (this.inboxes) for (const inbox of this.inboxes) inbox.flush();
  }

  private withPrevious(observer: ChangeObserver<T>): (value: T) => unknown {
    let last = untracked(this.read);
    let { restored } = this;
    return (value) => {
      const previous = this.restored === restored ? last : (this.restored as { value: T }).value;
      ({ restored } = this);
      last = value;
      return Object.is(value, previous) ? undefined : observer(value, previous);
    };
  }
}
