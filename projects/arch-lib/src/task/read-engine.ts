import type { Injector } from '@angular/core';
import { isWithdrawal, kindOf } from 'arch-lib/private';
import { Engine } from './engine';
import { type Outcome, Run, type RunRequest } from './run';
import { Scheduler } from './scheduler';
import type { TaskOptions, TaskSource } from './task';
import type { PolicyHost } from './task-policy';

/** The query or pager that a read works for. */
export interface ReadHost {
  readonly forPolicies: PolicyHost;
  /** Whether the runs' input is no longer its own. */
  isStale(): boolean;
  /** A value is about to be shown, which holds whatever the server had done by `readAt`. */
  onValue(readAt: number, isFirst: boolean): void;
  /** Called when the connection is back, if the last load failed for the lack of it. */
  retry?(): void;
}

/** Runs reads, which end with their owner and their input. */
export class ReadEngine<I, O> extends Engine<I, O> {
  /** The last failure for the lack of a connection, once there has been one. */
  private offline?: { readonly failure: unknown };

  constructor(
    injector: Injector,
    source: TaskSource<I, O, unknown>,
    options: TaskOptions<I, O, never>,
    private readonly host: ReadHost,
  ) {
    super(
      injector,
      source,
      options,
      new Scheduler(options.concurrency ?? 'latest'),
      host.forPolicies,
    );
  }

  override isStale(): boolean {
    return this.host.isStale();
  }

  protected outlivesOwner(): boolean {
    return false;
  }

  protected createRun({ input, trigger, silent, outdatedBy }: RunRequest<I>): Run<I, O> {
    // A silent run that takes over from a visible one must not take the loading view down.
    const isSilent = silent && this.pending().every((run) => run.silent);
    return new Run(this, { input, trigger, silent: isSilent, outdatedBy }, this.clock.tick());
  }

  protected override settle(run: Run<I, O>, result: Outcome<O>, isFirst: boolean): void {
    // A stream's later values are news of the moment.
    if (result.ok) this.host.onValue(isFirst ? run.askedAt : this.clock.tick(), isFirst);
    super.settle(run, result, isFirst);
    if (!result.ok && kindOf(result) === 'network') this.retryWhenOnline(result);
  }

  protected override keptAfter(failed: Outcome<O>): O | undefined {
    return isWithdrawal(failed) ? undefined : super.keptAfter(failed);
  }

  retryWhenOnline(failed: { readonly failure: unknown }): void {
    const isListening = !!this.offline;
    this.offline = failed;
    if (isListening || !this.runtime.isBrowser) return;
    const retry = (): void => {
      if (this.state().failure === this.offline?.failure) this.host.retry?.();
    };
    addEventListener('online', retry);
    this.owner.onDestroy(() => removeEventListener('online', retry));
  }
}
