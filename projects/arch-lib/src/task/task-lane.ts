declare const LANE: unique symbol;

/** A queue that several commands share. See `taskLane`. */
export interface TaskLane {
  readonly [LANE]: true;
}

interface Queued {
  start(): void;
}

/** Starts its runs one at a time, each when the one before has been removed. */
export class Queue implements TaskLane {
  declare readonly [LANE]: true;
  // A Set keeps order and, unlike an array, gives up any member in constant time.
  private readonly waiting = new Set<Queued>();
  // It sees later additions as long as it is never read past the end.
  private readonly cursor = this.waiting.values();
  private current?: Queued;
  private isAdvancing = false;

  add(run: Queued): void {
    this.waiting.add(run);
    this.advance();
  }

  remove(run: Queued): void {
    this.waiting.delete(run);
    if (this.current === run) this.current = undefined;
    this.advance();
  }

  private advance(): void {
    if (this.isAdvancing) return;
    // A loop, so that a long queue of synchronous work does not grow the stack.
    this.isAdvancing = true;
    while (!this.current && this.waiting.size) {
      const next = this.cursor.next().value as Queued;
      this.waiting.delete(next);
      this.current = next;
      next.start();
    }
    this.isAdvancing = false;
  }
}

/**
 * Makes a queue for several commands, whose runs then go one at a time, in the order asked.
 *
 * @example
 * private readonly lane = taskLane();
 * readonly add = command(inject(AddLine), { lane: this.lane });
 * readonly remove = command(inject(RemoveLine), { lane: this.lane });
 */
export function taskLane(): TaskLane {
  return new Queue();
}
