import { inject, untracked } from '@angular/core';
import type { Subscription } from 'rxjs';
import { Failure, isKind } from '../result/failure';
import { fail, ok, type Result } from '../result/result';
import { cancelled, toFailure } from '../result/to-failure';
import { RUNTIME, type Runtime } from '../setup/runtime';
import { execute, type RunContext, type Work } from './execution';

export interface RunOptions {
  /** Aborting it ends the run with a `cancelled` failure, or `timeout` for `AbortSignal.timeout`. */
  readonly abortSignal?: AbortSignal;
}

/** What all use cases share. Extend `UseCase`, `SyncUseCase`, `StreamUseCase` or `BackgroundUseCase`. */
export abstract class BaseUseCase<I, O, F = Failure> {
  /** @internal */
  private readonly runtime = findRuntime();

  /** Checks the input first. `false` is a `validation` failure; a Failure is passed on as it is. */
  protected precondition?(input: I): boolean | Failure;

  /** Checks each output. `false` is a bug, so an `unknown` failure; a Failure is passed on. */
  protected postcondition?(output: O, input: I): boolean | Failure;

  /** Maps each failure but a cancellation. Override it whenever `F` is not `Failure`. */
  protected onFailure?(failure: Failure, input: I): F;

  /**
   * @internal
   * Runs `work` and gives `emit` each result, the last one a failure if it fails. With no
   * `complete`, only the first result is wanted. Returns the function that cancels the run.
   */
  protected perform(
    work: (context: RunContext) => Work<O>,
    input: I,
    { abortSignal }: RunOptions,
    emit: (result: Result<O, F | Failure>) => void,
    complete?: () => void,
  ): () => void {
    let abortWork: ((reason: unknown) => void) | undefined;
    let settle = this.runtime?.probe?.useCase(this, input);
    let subscription: Subscription | void;
    let ended = false;

    const deliver = (result: Result<O, F | Failure>, reported = result): void => {
      settle?.(reported);
      settle = undefined;
      emit(result);
    };
    const end = (failure?: Failure, interrupt?: () => void): void => {
      if (ended) return;
      ended = true;
      abortSignal?.removeEventListener('abort', abort);
      interrupt?.();
      subscription?.unsubscribe();
      if (failure) deliver(...this.failWith(failure, input));
      complete?.();
    };
    const abort = (): void => {
      // Every stream's teardown comes here, and a Failure costs a stack trace.
      if (ended) return;
      const reason: unknown = abortSignal?.reason;
      const timedOut = (reason as Error | undefined)?.name === 'TimeoutError';
      end(timedOut ? toFailure(reason) : cancelled(reason), () => abortWork?.(reason));
    };
    const error = (thrown: unknown): void => void (ended || end(this.toFailure(thrown)));
    let answered = false;
    const next = (output: O): void => {
      if (ended) return;
      try {
        check(this.postcondition?.(output, input), 'unknown');
      } catch (thrown) {
        return error(thrown);
      }
      answered = true;
      deliver(ok(output));
      if (!complete) end();
    };

    if (abortSignal?.aborted) abort();
    else {
      abortSignal?.addEventListener('abort', abort);
      const checkedWork = (context: RunContext): Work<O> => {
        check(this.precondition?.(input), 'validation');
        return work(context);
      };
      subscription = untracked(() =>
        execute(
          checkedWork,
          (abort) => (abortWork = abort),
          next,
          error,
          () => end(answered ? undefined : cancelled()),
        ),
      );
      if (ended) subscription?.unsubscribe();
    }
    return abort;
  }

  /** @internal Gives the result for the caller, and the one for observers. */
  private failWith(failure: Failure, input: I): [Result<O, F | Failure>, Result<O>] {
    let mapped: F | Failure = failure;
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
    return [fail(mapped), fail(judged)];
  }

  /** @internal */
  private toFailure(thrown: unknown): Failure {
    return this.runtime?.toFailure(thrown) ?? toFailure(thrown);
  }
}

function check(verdict: boolean | Failure | undefined, kind: 'validation' | 'unknown'): void {
  if (verdict === false) throw new Failure(kind);
  if (verdict instanceof Failure) throw verdict;
}

/** A use case made with `new` in a plain test has no injector, and needs none. */
function findRuntime(): Runtime | undefined {
  try {
    return inject(RUNTIME);
  } catch {
    return undefined;
  }
}
