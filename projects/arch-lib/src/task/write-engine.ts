import type { EnvironmentInjector, Injector } from '@angular/core';
import { sameValue } from 'arch-lib/private';
import { nodeOf } from '../lifecycle/lifecycle';
import type { LifecycleNode } from '../lifecycle/lifecycle-node';
import { Level } from '../lifecycle/stepper';
import { asFailure } from '../result/failure';
import { Engine } from './engine';
import { isCancellation, type Outcome, type Run, type RunRequest } from './run';
import { Scheduler } from './scheduler';
import type { TaskOptions, TaskSource } from './task';
import type { Queue, TaskLane } from './task-lane';
import { type WriteHost, WriteRun } from './write-run';

interface WriteOptions<I, O> extends TaskOptions<I, O, never> {
  readonly onLeave?: 'finish' | 'cancel';
  readonly lane?: TaskLane;
  readonly key?: (input: I) => unknown;
  readonly isEffect?: boolean;
}

/** Runs writes, which finish after their owner has gone, and whose failures are never lost. */
export class WriteEngine<I, O> extends Engine<I, O> implements WriteHost<I, O> {
  readonly isEffect?: boolean;
  private readonly page: LifecycleNode;
  /** The user who made it, or last ran it while its owner was there. */
  private user = this.runtime.writes.user;
  private wasCutOff = false;

  constructor(
    private readonly injector: Injector,
    source: TaskSource<I, O, unknown>,
    protected override readonly options: WriteOptions<I, O>,
  ) {
    const scheduler = new Scheduler<I, O>(options.concurrency ?? 'queue', options.lane as Queue);
    super(injector, source, options, scheduler, {});
    this.page = nodeOf(injector);
    this.isEffect = options.isEffect;
  }

  progress(run: Run<I, O>, value: O): void {
    if (run.askedAt >= this.settledAt) this.set({ status: 'idle', value });
    this.clock.callBack(run.askedAt, () => super.callBack(run, { ok: true, value }));
  }

  override remove(run: Run<I, O>): void {
    super.remove(run);
    this.page.release();
  }

  protected outlivesOwner(): boolean {
    return this.options.onLeave !== 'cancel';
  }

  protected createRun({ input, trigger, silent }: RunRequest<I>): Run<I, O> {
    const { writes } = this.runtime;
    const key = this.options.key && this.keyFor(input);
    const run = new WriteRun(this, { input, trigger, silent, key }, this.clock.tickAfterInputs());
    if (!writes.changing) run.user = this.page.lastUser ?? this.presentUser();
    // An effect that ends with its owner is a read.
    if (!this.isEffect || this.outlivesOwner()) writes.open.set(run, run.result);
    this.page.retain();
    return run;
  }

  protected override callBack(run: WriteRun<I, O>, result: Outcome<O>): void {
    // `onSuccess` has had that value already.
    if (!result.ok || !run.last?.isShown) super.callBack(run, result);
  }

  protected override tell(run: WriteRun<I, O>, result: Outcome<O>): void {
    this.runtime.writes.open.delete(run);
    this.wasCutOff ||= !!run.isAbandoned;
    const couldCallBack = !this.owner.destroyed;
    const failure = result.ok || isCancellation(result) ? undefined : result;
    const isInState = !!failure && this.state().failure === failure.failure;
    this.clock.callBack(run.askedAt, () => super.tell(run, result));
    if (!failure || run.isReported) return;
    if (!couldCallBack || this.page.level === Level.Disposed) this.announce(failure.failure);
    else if (!isInState && !this.hasFailureHandler()) this.announce(failure.failure);
    else if (this.page.level === Level.Stopped && this.outlivesOwner())
      this.announceUnlessSeen(failure.failure);
  }

  /** A component outside any scope is not stopped, and its loop of writes goes on as the user changes. */
  private presentUser(): number {
    const { leaving, user } = this.runtime.writes;
    this.wasCutOff &&= leaving > 0;
    if (!this.owner.destroyed && !this.wasCutOff) this.user = user;
    return this.user;
  }

  /** Equal keys become one, since whoever orders the runs looks them up. */
  private keyFor(input: I): unknown {
    const key = this.runtime.guard(() => this.options.key?.(input));
    const equal = typeof key === 'object' && this.pending().find((run) => sameValue(run.key, key));
    return equal ? equal.key : key;
  }

  /** The page is not on show, and may never be again. */
  private announceUnlessSeen(failure: unknown): void {
    if (this.owner.destroyed) return this.announce(failure);
    const onStart = (): void => {
      stop();
      if (this.state().failure !== failure && !this.hasFailureHandler()) this.announce(failure);
    };
    const onDispose = (): void => {
      if (!(this.runtime.injector as EnvironmentInjector).destroyed) this.announce(failure);
    };
    const stop = this.page.observe({ onStart, onDispose }, { injector: this.injector });
  }

  private hasFailureHandler(): boolean {
    return [...this.policies, this.options].some((listener) => !!listener.onFailure);
  }

  private announce(failure: unknown): void {
    this.runtime.announce(asFailure(failure));
  }
}
