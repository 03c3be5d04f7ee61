import type { TopicPart } from '../topic';

/** A write's place in the order of its records. */
export interface Turn {
  /** Settles when the earlier writes have ended. Absent if there are none. */
  readonly earlier?: Promise<unknown>;
  end(): void;
}

/** Keeps the writes of each record in the order in which they were asked for, whichever page asks. */
export class WriteOrder {
  /** By record, what settles when all of its writes so far have ended. */
  private readonly lasts = new Map<string, Promise<unknown>>();
  private isInTurn = false;

  take(changes: readonly TopicPart[]): Turn {
    const named = this.isInTurn ? [] : changes.filter(({ record }) => record !== undefined);
    const records = named.map(({ topic, record }) => JSON.stringify([topic, record]));
    const before = records.flatMap((record) => this.lasts.get(record) ?? []);
    const earlier = before.length ? Promise.all(before) : undefined;

    let markEnded!: () => void;
    // A write that is cancelled while it waits lets no later one overtake those before it.
    const last = Promise.all([earlier, new Promise<void>((resolve) => (markEnded = resolve))]);
    const forget = (): void => {
      for (const record of records) if (this.lasts.get(record) === last) this.lasts.delete(record);
    };
    for (const record of records) this.lasts.set(record, last);
    return {
      earlier,
      end() {
        markEnded();
        if (earlier) void last.then(forget);
        else forget();
      },
    };
  }

  /** What `send` writes at once is part of its own write, and must not wait for it. */
  inTurn<T>(send: () => T): T {
    const outer = this.isInTurn;
    this.isInTurn = true;
    try {
      return send();
    } finally {
      this.isInTurn = outer;
    }
  }
}
