import type { EnvironmentInjector, Injector } from '@angular/core';
import { nodeOf } from '../lifecycle/lifecycle';
import type { LifecycleNode } from '../lifecycle/lifecycle-node';
import { Level } from '../lifecycle/stepper';
import { asFailure } from '../result/failure';
import { Engine } from './engine';
import { isCancellation, type Outcome, Run, type RunRequest } from './run';
import { Scheduler } from './scheduler';
import type { TaskOptions, TaskSource } from './task';
import type { Queue, TaskLane } from './task-lane';

interface WriteOptions<I, O> extends TaskOptions<I, O, never> {
  readonly onLeave?: 'finish' | 'cancel';
  readonly lane?: TaskLane;
  readonly key?: (input: I) => unknown;
}

/** Runs writes, which finish after their owner has gone, and whose failures are never lost. */
export class WriteEngine<I, O> extends Engine<I, O> {
  private readonly page: LifecycleNode;

  constructor(
    private readonly injector: Injector,
    source: TaskSource<I, O, unknown>,
    protected override readonly options: WriteOptions<I, O>,
  ) {
    const scheduler = new Scheduler<I, O>(options.concurrency ?? 'queue', options.lane as Queue);
    super(injector, source, options, scheduler, {});
    this.page = nodeOf(injector);
  }

  override remove(run: Run<I, O>): void {
    super.remove(run);
    this.page.release();
  }

  protected outlivesOwner(): boolean {
    return this.options.onLeave !== 'cancel';
  }

  protected createRun({ input, trigger, silent }: RunRequest<I>): Run<I, O> {
    const key = this.options.key && this.runtime.guard(() => this.options.key?.(input));
    this.page.retain();
    return new Run(this, { input, trigger, silent, key }, this.clock.tickAfterInputs());
  }

  protected override tell(run: Run<I, O>, result: Outcome<O>): void {
    const couldCallBack = !this.owner.destroyed;
    const failure = result.ok || isCancellation(result) ? undefined : result;
    const isInState = !!failure && this.state().failure === failure.failure;
    this.clock.callBack(run.askedAt, () => super.tell(run, result));
    if (!failure) return;
    if (!couldCallBack) this.announce(failure.failure);
    else if (!isInState && !this.hasFailureHandler()) this.announce(failure.failure);
    else if (this.page.level === Level.Stopped && this.outlivesOwner())
      this.announceUnlessSeen(failure.failure);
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
