import { computed, effect, InjectionToken, signal, untracked } from '@angular/core';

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
  callingBack?: CallingBack;
  private time = 0;
  /** Each started query's way to notice a new input, which it otherwise does only when it is read. */
  private readonly inputs = signal(new Set<() => unknown>(), { equal: () => false });
  private readonly noticeInputs = computed(() => this.inputs().forEach((notice) => notice()));

  constructor() {
    // With an effect on it, it is told of a change, and asking costs nothing while there is none.
    effect(this.noticeInputs);
  }

  watch(notice: () => unknown): void {
    const inputs = untracked(this.inputs);
    if (!inputs.has(notice)) this.inputs.set(inputs.add(notice));
  }

  unwatch(notice: () => unknown): void {
    const inputs = untracked(this.inputs);
    if (inputs.delete(notice)) untracked(() => this.inputs.set(inputs));
  }

  tick(): number {
    return ++this.time;
  }

  /** A time that is later than every change of input so far. */
  tickAfterInputs(): number {
    this.noticeInputs();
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
