import { DestroyRef, type Injector } from '@angular/core';
import { Lifecycle } from '../lifecycle/lifecycle';
import { RUNTIME } from '../setup/runtime';

/**
 * One listener's queue. Senders post to every inbox before they flush any, so each listener gets
 * every item in order even when a listener sends another.
 */
export class Inbox<T> {
  private readonly items: T[] = [];
  private awake = true;
  private flushing = false;

  constructor(
    private readonly receive: (item: T) => void,
    /** How many items to keep while asleep. The oldest go first. */
    private readonly capacity = Infinity,
    private readonly accepts?: (item: T) => boolean,
  ) {}

  post(item: T): void {
    if (this.accepts?.(item) === false) return;
    this.items.push(item);
    if (!this.awake) this.items.splice(0, this.items.length - this.capacity);
  }

  flush(): void {
    if (this.flushing) return;
    this.flushing = true;
    while (this.awake && this.items.length) this.receive(this.items.shift() as T);
    this.flushing = false;
  }

  setAwake(awake: boolean): void {
    this.awake = awake;
    this.flush();
  }
}

export interface Listening<T> {
  readonly injector: Injector;
  readonly capacity: number;
  readonly receive: (item: T) => unknown;
  /** Items from before the listener came. */
  readonly backlog?: ReadonlySet<T>;
  readonly accepts?: (item: T) => boolean;
}

/** Adds an inbox that sleeps while its owner's page is stopped, and ends with its owner. */
export function listen<T>(inboxes: Set<Inbox<T>>, listening: Listening<T>): () => void {
  const { injector } = listening;
  if (injector.get(DestroyRef).destroyed) return () => undefined;
  const runtime = injector.get(RUNTIME);
  const inbox = new Inbox<T>(
    (item) => runtime.guard(() => listening.receive(item)),
    listening.capacity,
    listening.accepts,
  );
  const end = (): void => {
    inbox.setAwake(false);
    inboxes.delete(inbox);
  };
  inbox.setAwake(false);
  listening.backlog?.forEach((item) => inbox.post(item));
  inboxes.add(inbox);
  const stop = injector
    .get(Lifecycle)
    .observe(
      { onStart: () => inbox.setAwake(true), onStop: () => inbox.setAwake(false), onDispose: end },
      { injector },
    );
  return () => {
    stop();
    end();
  };
}
