import { Failure } from 'arch-lib';
import { Observable } from 'rxjs';
import type { Freshness } from '../cache-options';
import type { TopicPart } from '../topic';
import { shareUnchanged } from './share-unchanged';
import { type Load, type RequestOwner, SharedRequest } from './shared-request';

/** Why an entry is out of date. */
export interface Change {
  /** For observers: the name of a write, or the like. */
  readonly cause: string;
  /** It is none of the present user's doing, so it must not wake a reader that was cleared. */
  readonly isForeign?: boolean;
}

/** The read that an entry is of. */
export interface Origin {
  readonly label: string;
  readonly input: unknown;
}

/** Something that shows an entry, and wants to hear of it. */
export interface EntryReader {
  /** `part` is what was changed, or nothing if all was. */
  onOutdated(change: Change, part?: TopicPart): void;
  onDeleted(): void;
  onNewValue(): void;
}

/** The failures which say that the value is no longer the user's to see. */
const WITHDRAWN = ['notFound', 'forbidden', 'unauthorized'];

/** What the cache knows of one read with one input. */
export class Entry implements RequestOwner {
  readonly readers = new Set<EntryReader>();
  /** The key under which the server hands the value to the browser. */
  transferKey?: string;
  value: unknown;
  /** Whether the value was asked for after the last change that reached it. */
  isValid = false;
  freshUntil = 0;
  unreadSince = 0;
  outdatedBy?: string;

  private readonly requests = new Set<SharedRequest>();
  /** The request that new readers join. One from before a change is left to those who have it. */
  private joinable?: SharedRequest;
  private lastNumber = 0;
  private valueNumber = 0;
  /** Values up to this number may hold a record that has been deleted or withdrawn. */
  private hiddenUpTo = 0;

  constructor(
    readonly key: string,
    readonly origin: Origin,
    readonly topics: readonly TopicPart[],
    readonly freshness: Required<Freshness>,
    private readonly onUseChange: (entry: Entry) => void,
  ) {}

  /** The value that a new reader may show at once. */
  known(): unknown {
    return this.valueNumber > this.hiddenUpTo ? this.value : undefined;
  }

  isFresh(): boolean {
    return this.isValid && Date.now() < this.freshUntil;
  }

  isLoading(): boolean {
    return this.requests.size > 0;
  }

  isInUse(): boolean {
    return this.readers.size > 0 || this.isLoading();
  }

  addReader(reader: EntryReader): void {
    this.readers.add(reader);
    this.onUseChange(this);
  }

  removeReader(reader: EntryReader): void {
    this.readers.delete(reader);
    this.onUseChange(this);
  }

  /** Gives a fresh value, from memory or from a request that it shares. */
  fetch(load: Load): Observable<unknown> {
    return new Observable((subscriber) => {
      if (this.isFresh()) {
        this.onUseChange(this);
        subscriber.next(this.value);
        return subscriber.complete();
      }
      const request = (this.joinable ??= new SharedRequest(this, ++this.lastNumber));
      this.requests.add(request);
      this.onUseChange(this);
      request.join(subscriber, load);
    });
  }

  /** Takes a value as the server's latest. */
  set(value: unknown): void {
    this.joinable = undefined;
    this.store(value, ++this.lastNumber, true);
  }

  answer(request: SharedRequest, value: unknown): unknown {
    if (request.number > this.valueNumber)
      this.store(value, request.number, request === this.joinable);
    return this.value;
  }

  fail(request: SharedRequest, failure: unknown): void {
    if (request.number < this.valueNumber) return;
    // Or the old value would pass for an answer, and hide the failure from its readers.
    this.isValid = false;
    if (failure instanceof Failure && WITHDRAWN.includes(failure.kind))
      this.hiddenUpTo = Math.max(this.hiddenUpTo, request.number);
  }

  forget(request: SharedRequest): void {
    if (request === this.joinable) this.joinable = undefined;
    this.requests.delete(request);
    this.onUseChange(this);
  }

  /** Makes the next fetch a new request, and tells nobody. */
  expire(): void {
    this.isValid = false;
    this.joinable = undefined;
  }

  invalidate(change: Change, part?: TopicPart): void {
    this.expire();
    this.outdatedBy = change.cause;
    if (part?.isDeleted) this.hiddenUpTo = this.lastNumber;
    const isThatRecord =
      part?.isDeleted && this.topics.length === 1 && this.topics[0].record !== undefined;
    for (const reader of this.readers) {
      if (isThatRecord) reader.onDeleted();
      else reader.onOutdated(change, part);
    }
  }

  /** Forgets the value, and aborts every request. */
  wipe(): void {
    this.expire();
    this.value = undefined;
    for (const request of [...this.requests]) request.cancel();
  }

  private store(value: unknown, number: number, isValid: boolean): void {
    this.value = shareUnchanged(this.value, value);
    this.valueNumber = number;
    this.isValid = isValid;
    this.freshUntil = Date.now() + this.freshness.freshFor;
    if (isValid) for (const reader of this.readers) reader.onNewValue();
  }
}
