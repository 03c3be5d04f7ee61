interface Queued {
  start(): void;
}

declare const LANE: unique symbol;

/** A queue that several commands share. See `taskLane`. */
export interface TaskLane {
  readonly [LANE]: true;
}

export class Lane implements TaskLane {
  declare readonly [LANE]: true;
  /** A Set keeps order and, unlike an array, gives up any member in constant time. */
  private readonly runs = new Set<Queued>();
  /** It sees later additions as long as it is never read past the end. */
  private readonly cursor = this.runs.values();
  private current?: Queued;
  private advancing = false;

  enter(run: Queued): void {
    this.runs.add(run);
    this.advance();
  }

  leave(run: Queued): void {
    this.runs.delete(run);
    if (run === this.current) this.current = undefined;
    this.advance();
  }

  /** A loop, so that a long queue of synchronous work does not grow the stack. */
  private advance(): void {
    if (this.advancing) return;
    this.advancing = true;
    while (!this.current && this.runs.size) {
      this.current = this.cursor.next().value;
      this.current?.start();
    }
    this.advancing = false;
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
  return new Lane();
}
