import { signal, type Signal } from '@angular/core';
import { catchError, defer, type Observable, switchMap } from 'rxjs';
import type { Failure } from '../result/failure';
import type { Result } from '../result/result';
import { BaseUseCase, type RunOptions } from './base-use-case';
import type { RunContext } from './execution';
import { rethrowAsFailure, runInWorker } from './run-in-worker';

/** What background work is given. It matches `WorkerContext` of `arch-lib/worker`. */
export interface BackgroundContext<P> extends RunContext {
  readonly progress: (progress: P) => void;
  /** Names parts of the output to move from the worker instead of copying them. */
  readonly transfer: (...objects: Transferable[]) => void;
}

/**
 * Business logic that runs in a Web Worker, a new one for each run, which is terminated on
 * cancellation. Where there are no workers, as on the server and in Jest, `execute` runs instead.
 *
 * @example
 * export class BuildReport extends BackgroundUseCase<Order[], Report> {
 *   protected readonly execute = buildReport;
 *   protected async createWorker() { return (await import('./report.launcher')).launch(); }
 * }
 */
export abstract class BackgroundUseCase<I, O, P = number, F = Failure> extends BaseUseCase<
  I,
  O,
  F
> {
  private readonly lastProgress = signal<P | undefined>(undefined);
  private runCount = 0;

  /** What the newest run last reported. */
  readonly progress: Signal<P | undefined> = this.lastProgress.asReadonly();

  /**
   * Starts a worker whose script calls `serveUseCase`. Under Jest, which cannot parse
   * `import.meta`, keep `new Worker(…)` in a file of its own and import that here.
   */
  protected abstract createWorker(): Worker | Promise<Worker>;

  /** The same work on this thread. */
  protected abstract execute(input: I, context: BackgroundContext<P>): O | PromiseLike<O>;

  /** Names parts of the input to move to the worker. They are unusable here afterwards. */
  protected transferables?(input: I): Transferable[];

  /** Never throws or rejects. */
  run(input: I, options: RunOptions = {}): Promise<Result<O, F | Failure>> {
    return new Promise((resolve) => {
      this.perform((context) => this.work(input, context), input, options, resolve);
    });
  }

  private work(input: I, { abortSignal }: RunContext): Observable<O> {
    const run = ++this.runCount;
    const progress = (value: P): void => {
      if (run === this.runCount && !abortSignal.aborted) this.lastProgress.set(value);
    };
    this.lastProgress.set(undefined);
    if (typeof Worker === 'undefined') {
      const context = { abortSignal, progress, transfer: () => undefined };
      return defer(async () => this.execute(input, context)).pipe(catchError(rethrowAsFailure));
    }
    return defer(async () => {
      const worker = await this.createWorker();
      // The run may have been cancelled while the worker's launcher was loading.
      if (abortSignal.aborted) worker.terminate();
      return worker;
    }).pipe(
      switchMap((worker) =>
        runInWorker<O, P>(worker, input, this.transferables?.(input), progress),
      ),
    );
  }
}
