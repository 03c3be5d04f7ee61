import { fail, Failure, type Result, type RunOptions } from 'arch-lib';
import {
  describeUserChange,
  isOffline,
  mayBeDone,
  RUN_HOOKS,
  type RunHooks,
  WRITE,
  type Write,
  type WriteSignal,
} from 'arch-lib/private';
import { isObservable, type Observable, skipWhile, tap } from 'rxjs';
import type { CacheStore } from '../store/cache-store';
import type { Turn } from '../store/write-order';
import type { Part } from '../topic';
import { failWithAbort, labelOf } from '../use-case-context';
import { markSent, publisher } from './outcome';

type Ended = Result<unknown, unknown>;

/** One run of a `WriteUseCase`: it waits for its turn, is sent, and tells the readers. */
export class UseCaseWrite implements Write {
  readonly result: Promise<Ended>;
  readonly within?: Write;
  isCalling = false;
  isUnsent = false;

  private readonly controller = new AbortController();
  private readonly turn: Turn;
  private resolve!: (result: Ended) => void;
  /** Why it was ended from outside. */
  private cutOff?: Failure;
  /** What `execute` gave. */
  private work?: unknown;

  constructor(
    private readonly store: CacheStore,
    private readonly useCase: object,
    changes: readonly Part[],
    private readonly signal: WriteSignal | undefined,
    run: (options: RunOptions) => unknown,
  ) {
    const within = (this.within = signal?.[WRITE]);
    this.result = new Promise((resolve) => (this.resolve = resolve));
    this.turn = store.order.take({
      write: this,
      label: labelOf(useCase),
      changes,
      within,
      isPartOf: within ? undefined : (other) => UseCaseWrite.holds(other, useCase),
      giveUp: (failure) => this.stop(failure),
    });
    store.writes.open.set(this, this.result);
    signal?.addEventListener('abort', this.abort);
    const isUnowned = store.writes.changing || store.order.isPartOfCutOff(this.turn);
    if (signal?.aborted) this.abort();
    else if (!within && isUnowned) this.abandon();
    else store.order.whenFree(this.turn, () => this.send(run));
  }

  /**
   * Version 0.2 let a write run another with no context if it held that one as a field. Such a
   * call looks like any other caller's, so nothing but the field can keep those programs working.
   */
  private static holds(outer: Write, inner: object): boolean {
    return outer instanceof UseCaseWrite && Object.values(outer.useCase).includes(inner);
  }

  abandon(): void {
    this.stop(new Failure(...describeUserChange(this.turn.isSent)));
    if (this.work instanceof Promise) this.store.order.noteCutOff(this.turn, this.work);
  }

  private readonly abort = (): void => {
    if (this.turn.isSent) this.controller.abort(this.signal?.reason);
    else this.end(failWithAbort(this.signal));
  };

  private stop(failure: Failure): void {
    this.cutOff = failure;
    if (this.turn.isSent) this.controller.abort(failure);
    else this.end(fail(failure));
  }

  private send(run: (options: RunOptions) => unknown): void {
    const { store, turn, controller } = this;
    const publish = publisher(store, turn.changes, turn.label);
    const wasOffline = isOffline();
    /** Before the use case maps it to a type of its own, or recovers from it. */
    let failed: { failure: Failure } | undefined;
    const hooks: RunHooks<Failure, Ended> = {
      output: (work) =>
        isObservable((this.work = work))
          ? (work as Observable<unknown>).pipe(
              tap(() => store.order.hearFrom(turn)),
              skipWhile(isHttpProgress),
            )
          : work,
      failure: (failure) => {
        failed = { failure };
        const hadNoNetwork = wasOffline && isOffline() && failure.kind === 'network';
        return mark(this.cutOff ?? failure, turn.changes, this.isUnsent || hadNoNetwork);
      },
      result: (result) => {
        publish(failed ?? { reply: (result as { value: unknown }).value });
        this.end(result);
      },
    };
    const abortSignal = Object.assign(controller.signal, { [WRITE]: this });
    this.isCalling = true;
    run({ abortSignal, [RUN_HOOKS]: hooks } as RunOptions);
    this.isCalling = false;
  }

  private end(result: Ended): void {
    this.signal?.removeEventListener('abort', this.abort);
    this.store.writes.open.delete(this);
    this.store.order.end(this.turn);
    this.resolve(result);
  }
}

/** Says in a failure what became of the write. A `false` keeps later layers from doubting it. */
function mark(failure: Failure, changes: readonly Part[], isUnsent: boolean): Failure {
  if (failure.isOutcomeUnknown) return failure;
  // An inner write's certainty says nothing of what this one has sent besides.
  Reflect.deleteProperty(failure, 'isOutcomeUnknown');
  if (isUnsent && mayBeDone(failure)) Reflect.set(failure, 'isOutcomeUnknown', false);
  return markSent(failure, changes);
}

/** What `HttpClient` gives before the response, with `observe: 'events'`. */
function isHttpProgress(value: unknown): boolean {
  const event = Object(value) as { type?: unknown };
  if (event.type === 0) return Object.keys(event).length === 1;
  return event.type === 2
    ? 'statusText' in event
    : [1, 3].includes(event.type as number) && 'loaded' in event;
}
