import { computed, type Signal } from '@angular/core';
import { INSPECT } from 'arch-lib/private';
import type { Failure } from '../result/failure';
import type { Result } from '../result/result';
import { ownerOf } from '../setup/owner';
import {
  type Task,
  type TaskOptions,
  type TaskRunOptions,
  type TaskSource,
  withSignals,
} from './task';
import type { TaskLane } from './task-lane';
import { WriteEngine } from './write-engine';

export interface CommandOptions<I, O, F = Failure> extends TaskOptions<I, O, F> {
  /**
   * What becomes of running and queued writes when the owner is destroyed. By default they
   * finish, without their callbacks, and a failure goes to `AppStatus`.
   */
  readonly onLeave?: 'finish' | 'cancel';
  /** A queue shared with other commands. It needs the default concurrency, `queue`. */
  readonly lane?: TaskLane;
  /**
   * Names the record that a run is for, by a string or a number. Concurrency, `withDebounce` and
   * `withThrottle` then apply to each record on its own.
   */
  readonly key?: (input: I) => unknown;
}

/** A write. Its state is that of the newest run that has a result. */
export interface Command<I, O, F = Failure> extends Task<O, F> {
  /** Gives the run's result when it has ended, or a `cancelled` failure. It never rejects. */
  run: (input: I, options?: TaskRunOptions) => Promise<Result<O, F>>;
  /** The inputs that are queued or running, oldest first. */
  readonly pending: Signal<readonly I[]>;
  /** Forgets the last value and failure. Writes in flight go on. */
  reset(): void;
}

/**
 * Makes a write that runs when asked, one run after another.
 *
 * @example
 * readonly save = command(inject(UpdateProduct), { onSuccess: () => this.events.emit('saved') });
 */
export function command<I = void, O = void, F = Failure>(
  source: TaskSource<I, O, F>,
  options?: CommandOptions<NoInfer<I>, NoInfer<O>, NoInfer<F>>,
): Command<I, O, F | Failure>;
export function command<I, O>(
  source: TaskSource<I, O, unknown>,
  options: CommandOptions<I, O, never> = {},
): Command<I, O, unknown> {
  if (typeof ngDevMode !== 'undefined' && ngDevMode) assertQueued(options);
  const engine = new WriteEngine(ownerOf('command', options), source, options);
  const pending = computed(() => {
    // It notifies whenever a run comes or has a result.
    engine.state();
    return engine.pending().map((run) => run.input);
  });
  return withSignals(engine.state, {
    pending,
    run: (input: I, run?: TaskRunOptions) =>
      engine.run({ input, trigger: 'run', silent: !!run?.silent }),
    cancel: (reason?: unknown) => engine.cancel(reason),
    reset: () => engine.set({ status: 'idle' }),
    [INSPECT]: engine,
  });
}

function assertQueued({
  lane,
  concurrency = 'queue',
}: Pick<CommandOptions<never, never>, 'lane' | 'concurrency'>): void {
  if (!lane || concurrency === 'queue') return;
  throw new Error(
    `arch-lib: command() was given a lane and concurrency '${concurrency}', but a lane is a ` +
      `queue. Remove one of the two.`,
  );
}
