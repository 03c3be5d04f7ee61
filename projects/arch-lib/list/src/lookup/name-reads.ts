import { DestroyRef, type DestroyableInjector, Injector } from '@angular/core';
import { type Query, query, type TaskPolicy, type TaskSource } from 'arch-lib';
import { defer, finalize, Observable } from 'rxjs';
import { FailureKindReader } from '../failure-kind-reader';
import type { RecordId, WhyMissing } from './lookup-types';
import type { ShownIds } from './shown-ids';
import { timeLimit } from './time-limit';
import { Turnstile } from './turnstile';

export const READS_AT_ONCE = 4;
/** How many answers are kept for ids that are not on show, for the user who pages back. */
const MOST_RESTING = 200;

export interface Read<O> extends Query<O, unknown> {
  /** Whether the user may not read it. */
  isRefused(): boolean;
  isNotFound(): boolean;
}

interface Life<Id> {
  readonly ids: readonly Id[];
  readonly injector: DestroyableInjector;
  readonly onEnd: () => void;
  /** Whether it waits for its turn or its answer, or is a stream that has not ended. */
  isOpen: boolean;
}

/**
 * Makes the queries of a lookup, which take turns. One whose ids are no longer on show rests: it
 * keeps its answer until that is out of date, and then ends instead of asking again.
 */
export class NameReads<Id extends RecordId> {
  private readonly turnstile = new Turnstile(READS_AT_ONCE);
  /** Oldest first. */
  private readonly lives = new Set<Life<Id>>();

  constructor(
    private readonly shown: ShownIds<Id>,
    private readonly injector: Injector,
  ) {
    injector.get(DestroyRef).onDestroy(() => this.lives.forEach((life) => this.end(life)));
  }

  /** A read that lasts as long as the lookup. */
  ofPage<I extends { page: number }, O>(source: TaskSource<I, O, unknown>, request: I): Read<O> {
    const limit = timeLimit<I, O>(`page ${request.page} of its records`);
    const use = [this.turnstile.policy<I, O>(), limit];
    return readOf(source, { input: () => request, use, injector: this.injector });
  }

  /** A read that lasts while one of these ids is on show. */
  ofIds<I, O>(
    source: TaskSource<I, O, unknown>,
    input: NoInfer<I>,
    ids: readonly Id[],
    onEnd: () => void,
  ): Read<O> {
    const injector = Injector.create({ providers: [], parent: this.injector });
    const life = { ids, injector, onEnd, isOpen: false };
    this.lives.add(life);
    const limit = timeLimit<I, O>(`the name of ${ids.map((id) => `#${id}`).join(', ')}`);
    const use = [this.whileShown<I, O>(life), this.turnstile.policy<I, O>(), limit];
    return readOf(source, { input: () => input, use, injector });
  }

  /** Ends the reads that cost something while their ids are not on show. */
  sweep(): void {
    const hidden = [...this.lives].filter((life) => !this.isShown(life));
    hidden.forEach((life, index) => {
      if (life.isOpen || index < hidden.length - MOST_RESTING) this.end(life);
    });
  }

  private whileShown<I, O>(life: Life<Id>): TaskPolicy<I, O> {
    return () => ({
      intercept: ({ trigger }, next) => {
        const work = defer(() => {
          life.isOpen = true;
          return next().pipe(finalize(() => (life.isOpen = false)));
        });
        if (trigger === 'initial') return work;
        return new Observable((subscriber) =>
          this.shown.check(() => {
            if (!this.isShown(life)) this.end(life);
            else if (!subscriber.closed) work.subscribe(subscriber);
          }),
        );
      },
    });
  }

  private isShown({ ids }: Life<Id>): boolean {
    return ids.some((id) => this.shown.has(id));
  }

  private end(life: Life<Id>): void {
    if (!this.lives.delete(life)) return;
    life.injector.destroy();
    life.onEnd();
  }
}

interface ReadOptions<I, O> {
  /** Absent for a source that takes none. */
  readonly input?: () => I;
  readonly use: readonly TaskPolicy<I, O>[];
  readonly injector: Injector;
}

export function readOf<I, O>(
  source: TaskSource<I, O, unknown>,
  { input, use, injector }: ReadOptions<NoInfer<I>, NoInfer<O>>,
): Read<O> {
  const kinds = new FailureKindReader();
  const options = { input: input as () => I, use: [kinds.policy<I, O>(), ...use], injector };
  const read = query(source, options);
  return Object.assign(read, {
    isRefused: () => kinds.of(read.failure()) === 'forbidden',
    isNotFound: () => kinds.of(read.failure()) === 'notFound',
  });
}

/** Why a list that has not loaded lacks a record. Its own 404 says nothing about any record. */
export function whyUnread(list: Read<unknown>): WhyMissing | undefined {
  if (list.status() !== 'failure') return undefined;
  return list.isRefused() ? 'forbidden' : 'failed';
}
