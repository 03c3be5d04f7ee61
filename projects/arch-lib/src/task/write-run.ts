import { describeUserChange, type Write } from 'arch-lib/private';
import { Failure } from '../result/failure';
import { type Outcome, Run, type RunHost } from './run';

export interface WriteHost<I, O> extends RunHost<I, O> {
  /** Whether each value is a result by itself, as the actions of a reducer's effect are. */
  readonly isEffect?: boolean;
  /** Shows a value of a run that goes on, such as an upload's progress. */
  progress(run: Run<I, O>, value: O): void;
}

/** A run of a command. It belongs to the user who asked, and succeeds only when it has ended. */
export class WriteRun<I, O> extends Run<I, O> implements Write {
  override readonly write = this;
  /** Absent if it was asked for while the user was being changed. */
  declare user?: number;
  declare isAbandoned?: boolean;
  declare isCalling?: boolean;
  declare isReported?: boolean;
  declare canStop?: boolean;
  /** The latest value, and whether it has been shown as progress. */
  declare last?: { readonly value: O; isShown?: boolean };

  declare protected readonly host: WriteHost<I, O>;
  declare private wasSent?: boolean;

  override call(source: () => unknown): unknown {
    // A write that waited in a queue, a pause or a retry must not go out in the next user's name.
    if (this.isAbandoned || this.user !== this.host.runtime.writes.user) throw this.unowned();
    this.wasSent = this.isCalling = true;
    try {
      return super.call(source);
    } finally {
      this.isCalling = false;
    }
  }

  override next(value: O): void {
    if (this.host.isEffect) return super.next(value);
    this.showProgress();
    this.last = { value };
    // Most sources end at once after their one value, which is then no progress but the result.
    void Promise.resolve().then(() => this.showProgress());
  }

  override complete(): void {
    if (this.last) super.next(this.last.value);
    super.complete();
  }

  override deliver(result: Outcome<O>): void {
    if (!result.ok) this.showProgress();
    super.deliver(result);
  }

  abandon(): void {
    this.isAbandoned = true;
    // Work that cannot be stopped is left to give its true result.
    if (this.canStop || !this.wasSent) this.deliver({ ok: false, failure: this.unowned() });
  }

  private showProgress(): void {
    const { last } = this;
    if (!last || last.isShown || this.phase !== 'pending') return;
    last.isShown = true;
    this.host.progress(this, last.value);
  }

  private unowned(): Failure {
    return new Failure(...describeUserChange(this.wasSent));
  }
}
