import { DestroyRef, ErrorHandler, inject, NgZone } from '@angular/core';
import { fail, Failure, type Result } from 'arch-lib';
import { REQUEST_TIME_LIMIT } from 'arch-lib/http';
import { markOutcome, sameValue, wasRefused, type Write, WRITES } from 'arch-lib/private';
import { snapshot } from './snapshot';
import type { SaveAttempt, Sending } from './submission-types';

export type Sent = Result<unknown>;

/** A try that the server may have stored. */
export interface Doubt {
  readonly value: unknown;
  readonly key?: string;
  readonly isEdit?: boolean;
}

interface Parcel<Value> {
  readonly value: Value;
  readonly edit: SaveAttempt<Value, unknown>['edit'] | undefined;
  call(attempt: SaveAttempt<Value, unknown>): Sending;
  /** Whether the caller tells the user of a failure once the page has gone. */
  isReported(): boolean;
  /** Gets the answer that comes after the form has stopped waiting, unless there is a newer try. */
  late(sent: Sent): void;
}

/** Sends a form's value, waits for a limited time, and remembers the tries that got no answer. */
export class Delivery {
  readonly doubts: Doubt[] = [];

  private readonly errorHandler = inject(ErrorHandler);
  private readonly owner = inject(DestroyRef);
  private readonly zone = inject(NgZone);
  private readonly writes = inject(WRITES);
  /** A save may be two requests, each with the whole limit. */
  private readonly patience = 2 * inject(REQUEST_TIME_LIMIT);
  /** A server that answers with an error of its own may have stored the record under this key. */
  private broken?: Doubt;
  /** The try that is under way. Its write is known if `call` began just one. */
  private open?: { readonly parcel: Pick<Parcel<never>, 'isReported'>; write?: Write };

  constructor() {
    this.owner.onDestroy(() => this.claim());
  }

  isSafeToRepeat(value: unknown): boolean {
    return this.doubts.every(({ key, isEdit }) => isEdit || (!!key && key === this.keyFor(value)));
  }

  async send<Value>(parcel: Parcel<Value>): Promise<Sent> {
    // The next try would wait for ever behind one that hangs.
    const overdue = this.open?.write;
    const open = (this.open = { parcel });
    overdue?.cancel?.();

    const used: { key?: string; isEdit?: boolean } = {};
    const note = (sent: Sent): Sent => {
      const isSettled = sent.ok || wasRefused(sent.failure);
      this.broken = isSettled ? undefined : { ...used, value: snapshot(parcel.value) };
      if (sent.ok) this.doubts.length = 0;
      else if (markOutcome(sent.failure, new Failure(sent.failure.kind)).isOutcomeUnknown)
        this.doubts.push({ ...used, value: snapshot(parcel.value) });
      return sent;
    };
    const attempt: SaveAttempt<Value, unknown> = {
      idempotencyKey: () => (used.key ??= this.keyFor(parcel.value) ?? newKey()),
      edit: (toDraft) => {
        if (!parcel.edit) throw new Error('arch-lib: edit() needs the `record` of the submission.');
        used.isEdit = true;
        return parcel.edit(toDraft);
      },
    };
    const answer = this.call(parcel, attempt)
      .then(note)
      .then((sent) => {
        const mayRepeat = used.key && this.open === open && !this.owner.destroyed;
        return mayRepeat && !sent.ok && sent.failure.isOutcomeUnknown
          ? this.call(parcel, attempt).then(note)
          : sent;
      });

    const sent = await this.waitFor(answer);
    void answer.then((late) => {
      if (this.open !== open) return;
      this.open = undefined;
      if (!sent) parcel.late(late);
    });
    return sent ?? note(fail(new Failure('timeout')));
  }

  private async call<Value>(
    parcel: Parcel<Value>,
    attempt: SaveAttempt<Value, unknown>,
  ): Promise<Sent> {
    try {
      const before = new Set(this.writes.open.keys());
      const sending = parcel.call(attempt);
      const begun = [...this.writes.open.keys()].filter((one) => !before.has(one) && !one.within);
      if (this.open) this.open.write = begun.length === 1 ? begun[0] : undefined;
      const result = await sending;
      return result.ok ? result : fail(asFailure(result.failure));
    } catch (error) {
      this.errorHandler.handleError(error);
      return fail(asFailure(error));
    }
  }

  /** It does not abort, as the work may be a long upload. */
  private waitFor(answer: Promise<Sent>): Promise<Sent | undefined> {
    if (!Number.isFinite(this.patience)) return answer;
    return new Promise((resolve) => {
      const timer = this.zone.runOutsideAngular(() => setTimeout(resolve, this.patience));
      void answer.then(resolve).finally(() => clearTimeout(timer));
    });
  }

  private keyFor(value: unknown): string | undefined {
    return [...this.doubts, this.broken].find((one) => sameValue(one?.value, snapshot(value)))?.key;
  }

  /** Keeps the command from showing a second message, which names nothing. */
  private claim(): void {
    if (this.open?.write) this.open.write.isReported = this.open.parcel.isReported();
  }
}

function asFailure(cause: unknown): Failure {
  return cause instanceof Failure ? cause : new Failure('unknown', '', { cause });
}

/** `randomUUID` is missing on a page that is not served over HTTPS. */
function newKey(): string {
  const digits = Array.from(crypto.getRandomValues(new Uint8Array(32)), (byte) => byte % 16);
  return 'xxxxxxxx-xxxx-4xxx-8xxx-xxxxxxxxxxxx'.replace(/x/g, () => digits.pop()!.toString(16));
}
