import { fail, Failure, type Result } from 'arch-lib';
import { type Observable, type Subscriber, Subscription } from 'rxjs';
import type { RecordEdit } from './record-edit';

export type Answer = Result<unknown, unknown>;

/** Loads a value. Unsubscribing aborts it. */
export type Load = () => Observable<Answer>;

export interface RequestOwner {
  /** Takes a request's answer, and gives the one that its readers get. */
  answer(request: SharedRequest, answer: Answer): Answer;
  forget(request: SharedRequest): void;
}

/** One request for all who wait for it. It is aborted when the last of them has gone. */
export class SharedRequest {
  /** The changes of records since it was sent, which its value may not hold. */
  readonly edits: RecordEdit[] = [];

  /** Each reader, with its own way to load, until that has been used. */
  private readonly readers = new Map<Subscriber<Answer>, Load | undefined>();
  private work?: Subscription;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly owner: RequestOwner,
    /** Later requests of an entry have higher numbers. */
    readonly number: number,
  ) {}

  join(reader: Subscriber<Answer>, load: Load): void {
    this.readers.set(reader, load);
    reader.add(() => {
      if (this.readers.delete(reader) && !this.readers.size) this.end();
    });
    if (!this.work) this.start();
  }

  /** Call it when something else has to wait for this request, which then has only so long. */
  limit(milliseconds: number, label: string): void {
    if (milliseconds >= 2 ** 31) return;
    this.timer ??= setTimeout(() => {
      const cause = new Error(`${label} gave no answer in ${milliseconds} ms`);
      this.take(fail(new Failure('timeout', '', { cause })));
    }, milliseconds);
  }

  /** Without an answer, its readers count as cancelled. */
  end(answer?: Answer): void {
    const readers = [...this.readers.keys()];
    this.readers.clear();
    clearTimeout(this.timer);
    this.owner.forget(this);
    this.work?.unsubscribe();
    for (const reader of readers) {
      if (answer) reader.next(answer);
      reader.complete();
    }
  }

  /** A load that is cut off with its own page leaves the others to use theirs. */
  private start(): void {
    const [reader, load] = [...this.readers].find(([, unused]) => unused) ?? [];
    if (!reader || !load) return this.end();
    this.readers.set(reader, undefined);
    const work = (this.work = new Subscription());
    const take = (answer?: Answer): void => {
      if (work.closed) return;
      work.unsubscribe();
      if (answer && !isCancellation(answer)) this.take(answer);
      else this.start();
    };
    work.add(load().subscribe({ next: take, complete: take }));
  }

  private take(answer: Answer): void {
    this.end(this.owner.answer(this, answer));
  }
}

function isCancellation(answer: Answer): boolean {
  return !answer.ok && answer.failure instanceof Failure && answer.failure.kind === 'cancelled';
}
