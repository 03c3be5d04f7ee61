import { inject } from '@angular/core';
import { RUN_HOOKS, type RunHooks, UNMAPPED } from 'arch-lib/private';
import { Failure, isKind } from '../result/failure';
import { fail, ok, type Result } from '../result/result';
import { toFailure } from '../result/to-failure';
import { RUNTIME, type Runtime } from '../setup/runtime';
import { checkingEach, type Verdict, whenChecked } from './conditions';
import type { RunContext, Work } from './execution';
import { Recovery } from './recovery';
import { UseCaseRun } from './use-case-run';

export interface RunOptions {
  /** Aborting it ends the run with a `cancelled` failure, or `timeout` for `AbortSignal.timeout`. */
  readonly abortSignal?: AbortSignal;
}

type HookedOptions = RunOptions & { readonly [RUN_HOOKS]?: RunHooks<Failure, unknown> };

/** What all use cases share. Extend `UseCase`, `SyncUseCase`, `StreamUseCase` or `BackgroundUseCase`. */
export abstract class BaseUseCase<I, O, F = Failure> {
  /** @internal */
  private readonly runtime = findRuntime();

  /** Checks the input first. `false` is a `validation` failure; a Failure is passed on as it is. */
  protected precondition?(input: I): Work<Verdict>;

  /** Checks each output. `false` is a bug, so an `unknown` failure; a Failure is passed on. */
  protected postcondition?(output: O, input: I): Work<Verdict>;

  /**
   * Maps each failure but a cancellation, or turns it into a value with `recoverWith`. Override it
   * whenever `F` is not `Failure`.
   */
  protected onFailure?(failure: Failure, input: I): F | Recovery<O>;

  /**
   * @internal
   * Runs `work` and gives `emit` each result, the last one a failure if it fails. With no
   * `complete`, only the first result is wanted. Returns the function that cancels the run.
   */
  protected perform(
    work: (context: RunContext) => Work<O>,
    input: I,
    options: RunOptions,
    emit: (result: Result<O, F | Failure>) => void,
    complete?: () => void,
  ): () => void {
    const hooks = (options as HookedOptions)[RUN_HOOKS];
    let report = this.runtime?.probe?.useCase(this, input);
    const deliver = (result: Result<O, F | Failure>, reported = result): void => {
      report?.(reported);
      report = undefined;
      hooks?.result?.(result);
      emit(result);
    };
    const checkedWork = (context: RunContext): Work<O> => {
      const output = whenChecked(this.precondition?.(input), 'validation', () =>
        hooks?.output ? (hooks.output(work(context)) as Work<O>) : work(context),
      );
      if (!this.postcondition) return output;
      return checkingEach(output, (value) => this.postcondition?.(value, input), !!complete);
    };
    const run = new UseCaseRun<O>(options.abortSignal, {
      next: (output) => deliver(ok(output)),
      fail: (failure) => deliver(...this.failWith(hooks?.failure?.(failure) ?? failure, input)),
      toFailure: (thrown) => this.toFailure(thrown),
      complete,
    });
    run.start(checkedWork);
    return run.abort;
  }

  /** @internal Gives the result for the caller, and the one for observers. */
  private failWith(failure: Failure, input: I): [Result<O, F | Failure>, Result<O>] {
    let mapped: F | Failure | Recovery<O> = failure;
    if (this.onFailure && failure.kind !== 'cancelled') {
      try {
        mapped = this.onFailure(failure, input);
      } catch (thrown) {
        mapped = this.toFailure(thrown);
      }
    }
    // A failure type of the caller's own says nothing about bugs, so the original decides.
    const judged = mapped instanceof Failure ? mapped : failure;
    if (isKind(judged, 'unknown')) this.runtime?.reportOnce(judged);
    if (mapped instanceof Recovery) return [ok(mapped.value), fail(judged)];
    return [Object.defineProperty(fail(mapped), UNMAPPED, { value: failure }), fail(judged)];
  }

  /** @internal */
  private toFailure(thrown: unknown): Failure {
    return this.runtime?.toFailure(thrown) ?? toFailure(thrown);
  }
}

/** A use case made with `new` in a plain test has no injector, and needs none. */
function findRuntime(): Runtime | undefined {
  try {
    return inject(RUNTIME);
  } catch {
    return undefined;
  }
}
