declare const LANE: unique symbol;

/** A queue that several commands share. See `taskLane`. */
export interface TaskLane {
  readonly [LANE]: true;
}

/** Puts a run, known by the function that starts it, into the queue or takes it out. */
export type Lane = TaskLane & ((change: 'add' | 'delete', start: () => void) => void);

/**
 * Makes a queue for several commands, whose runs then go one at a time, in the order asked.
 *
 * @example
 * private readonly lane = taskLane();
 * readonly add = command(inject(AddLine), { lane: this.lane });
 * readonly remove = command(inject(RemoveLine), { lane: this.lane });
 */
export function taskLane(): TaskLane {
  // A Set keeps order and, unlike an array, gives up any member in constant time.
  const runs = new Set<(() => void) | undefined>();
  // It sees later additions as long as it is never read past the end.
  const cursor = runs.values();
  let current: (() => void) | undefined;
  let advancing = false;

  return ((change, start) => {
    runs[change](start);
    if (advancing) return;
    // A loop, so that a long queue of synchronous work does not grow the stack.
    advancing = true;
    while (runs.size && !runs.has(current)) (current = cursor.next().value)?.();
    advancing = false;
  }) as Lane;
}
