import type { StartCause, StopCause } from './hooks';

/** How active a lifecycle is. */
export const enum Level {
  Disposed,
  Stopped,
  Started,
  Resumed,
}

export type Cause = StartCause | StopCause;

/** A level that goes to its limit one step at a time, so that hooks cannot come out of order. */
export abstract class Stepper {
  level = Level.Stopped;

  /** Call it whenever the limit may have changed. */
  update(cause: Cause): void {
    while (this.level !== Level.Disposed) {
      const limit = this.limit();
      if (limit === this.level) return;
      const rising = limit > this.level;
      // The level moves first, so that a hook that causes another change nests correctly.
      this.level += rising ? 1 : -1;
      this.onStep(cause, rising);
    }
  }

  /** How active it may be now. */
  protected abstract limit(): Level;

  protected abstract onStep(cause: Cause, rising: boolean): void;
}
