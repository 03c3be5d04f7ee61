import { Failure } from 'arch-lib';
import { type Observable, type Subscriber, Subscription } from 'rxjs';

/** Loads a value. It errors with a failure, and unsubscribing aborts it. */
export type Load = () => Observable<unknown>;

export interface RequestOwner {
  /** Gives the value that the readers get. */
  answer(request: SharedRequest, value: unknown): unknown;
  fail(request: SharedRequest, failure: unknown): void;
  forget(request: SharedRequest): void;
}

/** One request for all who wait for it. It is aborted when the last of them has gone. */
export class SharedRequest {
  /** Each reader, with its own way to load, until that has been used. */
  private readonly readers = new Map<Subscriber<unknown>, Load | undefined>();
  private work?: Subscription;

  constructor(
    private readonly owner: RequestOwner,
    /** Later requests of an entry have higher numbers. */
    readonly number: number,
  ) {}

  join(reader: Subscriber<unknown>, load: Load): void {
    this.readers.set(reader, load);
    reader.add(() => {
      if (this.readers.delete(reader) && !this.readers.size) this.cancel();
    });
    if (!this.work) this.start();
  }

  cancel(): void {
    this.end((reader) => reader.complete());
  }

  /** A load that is cut off with its own page leaves the others to use theirs. */
  private start(): void {
    const [reader, load] = [...this.readers].find(([, unused]) => unused) ?? [];
    if (!reader || !load) return this.cancel();
    this.readers.set(reader, undefined);
    const work = (this.work = new Subscription());
    const whileCurrent = (step: () => void): void => {
      if (!work.closed) step();
    };
    const observer = {
      next: (value: unknown) => whileCurrent(() => this.succeed(value)),
      error: (failure: unknown) => whileCurrent(() => this.fail(failure)),
      complete: () => whileCurrent(() => this.start()),
    };
    work.add(load().subscribe(observer));
  }

  private succeed(value: unknown): void {
    const shared = this.owner.answer(this, value);
    this.end((reader) => {
      reader.next(shared);
      reader.complete();
    });
  }

  private fail(failure: unknown): void {
    if (failure instanceof Failure && failure.kind === 'cancelled') return this.start();
    this.owner.fail(this, failure);
    this.end((reader) => reader.error(failure));
  }

  private end(tell: (reader: Subscriber<unknown>) => void): void {
    const readers = [...this.readers.keys()];
    this.readers.clear();
    this.owner.forget(this);
    this.work?.unsubscribe();
    readers.forEach(tell);
  }
}
