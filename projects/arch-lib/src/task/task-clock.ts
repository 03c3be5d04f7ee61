import { InjectionToken } from '@angular/core';

export const TASK_CLOCK = /* @__PURE__ */ new InjectionToken<TaskClock>('', {
  factory: () => new TaskClock(),
});

/** A write whose callbacks are running. */
interface CallingBack {
  readonly askedAt: number;
  readonly calledAt: number;
}

/** Puts the app's reads, writes and changes of input in order. Its time is a count. */
export class TaskClock {
  /** Each started query's way to notice a new input, which it otherwise does only when it is read. */
  readonly inputs = new Set<() => unknown>();
  callingBack?: CallingBack;
  private time = 0;

  tick(): number {
    return ++this.time;
  }

  /** A time that is later than every change of input so far. */
  tickAfterInputs(): number {
    for (const notice of this.inputs) notice();
    return this.tick();
  }

  /** Runs a write's callbacks, so that a query which they set can tell when the write was asked for. */
  callBack(askedAt: number, callbacks: () => void): void {
    const outer = this.callingBack;
    this.callingBack = { askedAt, calledAt: this.tickAfterInputs() };
    try {
      callbacks();
    } finally {
      this.callingBack = outer;
    }
  }
}
