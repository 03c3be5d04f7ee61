import { ok } from 'arch-lib';
import { isWithdrawal, type Stopwatch, stopwatch } from 'arch-lib/private';
import { Observable } from 'rxjs';
import type { Freshness } from '../cache-options';
import type { TopicPart } from '../topic';
import type { RecordEdit } from './record-edit';
import { shareUnchanged } from './share-unchanged';
import { type Answer, type Load, type RequestOwner, SharedRequest } from './shared-request';

/** Why an entry is out of date. */
export interface Change {
  /** For observers: the name of a write, or the like. */
  readonly cause: string;
  /** It is none of the present user's doing, so it must not wake a reader that was cleared. */
  readonly isForeign?: boolean;
  /** Nothing is known to have changed, so the value still counts as loaded. */
  readonly isCheck?: boolean;
}

/** The read that an entry is of. */
export interface Origin extends Required<Freshness> {
  readonly label: string;
  readonly input: unknown;
  readonly topics: readonly TopicPart[];
  /** What its author called the read, which unlike `label` is the same in every build. */
  readonly name?: string | false;
  readonly inputKey: string;
  readonly maxWait: number;
}

/** Something that shows an entry, and wants to hear of it. */
export interface EntryReader {
  /** `part` is what was changed, or nothing if all was. */
  onOutdated(change: Change, part?: TopicPart): void;
  onDeleted(): void;
  onWithdrawn(failure: unknown): void;
  /** `before` is the entry's value without the edit. */
  onEdit(edit: RecordEdit, before: unknown): void;
  onNewValue(): void;
}

export interface EntryOwner {
  onUseChange(entry: Entry): void;
  onValue(entry: Entry): void;
}

/** What the cache knows of one read with one input. */
export class Entry implements RequestOwner {
  readonly readers = new Set<EntryReader>();
  /** The record that it is about, if any. Its other topics are only what that record refers to. */
  readonly subject?: TopicPart;
  value: unknown;
  /** Whether the value was asked for after the last change that reached it. */
  isValid = false;
  /** Whether the value is from before a change that it does not hold. */
  isOutdated = false;
  /** Whether the last answer was that the value is not the user's to see. */
  isWithdrawn = false;
  /** While this is set, the value is fresh whatever its age. */
  isHeldFresh = false;
  unreadFor?: Stopwatch;
  outdatedBy?: string;
  /** The request that new readers join. One from before a change is left to those who have it. */
  joinable?: SharedRequest;

  private readonly requests = new Set<SharedRequest>();
  private age?: Stopwatch;
  private lastNumber = 0;
  private valueNumber = 0;
  /** Values up to this number may hold a record that has been deleted or withdrawn. */
  private hiddenUpTo = 0;

  constructor(
    readonly key: string,
    readonly origin: Origin,
    private readonly owner: EntryOwner,
  ) {
    this.subject = origin.topics.find(({ record }) => record !== undefined);
  }

  /** The value that a new reader may show at once. */
  known(): unknown {
    return this.valueNumber > this.hiddenUpTo ? this.value : undefined;
  }

  isFresh(): boolean {
    const { freshFor } = this.origin;
    return this.isValid && (this.isHeldFresh || (freshFor > 0 && (this.age?.() ?? 0) < freshFor));
  }

  isLoading(): boolean {
    return this.requests.size > 0;
  }

  isInUse(): boolean {
    return this.readers.size > 0 || this.isLoading() || this.isHeldFresh;
  }

  addReader(reader: EntryReader): void {
    this.readers.add(reader);
    this.owner.onUseChange(this);
  }

  removeReader(reader: EntryReader): void {
    this.readers.delete(reader);
    this.owner.onUseChange(this);
  }

  holdFresh(isHeld: boolean): void {
    this.isHeldFresh = isHeld;
    this.owner.onUseChange(this);
  }

  /** Gives a fresh value, from memory or from a request that it shares. */
  fetch(load: Load): Observable<Answer> {
    return new Observable((subscriber) => {
      if (this.isFresh()) {
        this.owner.onUseChange(this);
        subscriber.next(ok(this.value));
        return subscriber.complete();
      }
      this.limitRequests();
      const request = (this.joinable ??= new SharedRequest(this, ++this.lastNumber));
      this.requests.add(request);
      // Or an old value would stay on show for good.
      if (this.isOutdated) this.limitRequests();
      this.owner.onUseChange(this);
      request.join(subscriber, load);
    });
  }

  /** Takes a value as the server's latest, which was read `age` milliseconds ago. */
  seed(value: unknown, age = 0): void {
    this.joinable = undefined;
    this.store(value, ++this.lastNumber, true, age);
  }

  answer(request: SharedRequest, answer: Answer): Answer {
    if (request.number < this.valueNumber)
      return this.known() === undefined ? answer : ok(this.value);
    if (!answer.ok) {
      // Or the old value would pass for an answer, and hide the failure from its readers.
      this.isValid = false;
      this.isWithdrawn = isWithdrawal(answer);
      if (this.isWithdrawn) this.withdraw(request, answer);
      return answer;
    }
    const value = request.edits.reduce((edited, edit) => edit.applyTo(edited), answer.value);
    const isValid = request === this.joinable;
    this.store(value, request.number, isValid, 0);
    const shared = ok(this.value);
    // Whoever still waits for an older request, which may hang, has no need of it.
    if (isValid) this.endOlderThan(request, shared);
    return shared;
  }

  forget(request: SharedRequest): void {
    if (request === this.joinable) this.joinable = undefined;
    this.requests.delete(request);
    this.owner.onUseChange(this);
  }

  /** Makes the next fetch a new request, and tells nobody. */
  expire(): void {
    this.isValid = false;
    this.joinable = undefined;
  }

  /** Gives whether the value now holds the change. */
  edit(edit: RecordEdit): boolean {
    const before = this.value;
    const isCovered = edit.covers(before);
    for (const request of this.requests) request.edits.push(edit);
    this.value = edit.applyTo(before);
    for (const reader of this.readers) reader.onEdit(edit, before);
    if (this.value !== before) this.owner.onValue(this);
    return isCovered;
  }

  /** `isCovered` says that an edit has put the change into the value, so a read only confirms it. */
  invalidate(change: Change, part?: TopicPart, isCovered = change.isCheck): void {
    const { subject } = this;
    const isGone =
      part?.isDeleted && part.topic === subject?.topic && part.record === subject.record;
    this.expire();
    this.limitRequests();
    this.outdatedBy = change.cause;
    this.isOutdated ||= !isCovered;
    if (isGone || (part?.isDeleted && !isCovered)) this.hiddenUpTo = this.lastNumber;
    for (const reader of this.readers) {
      if (isGone) reader.onDeleted();
      else reader.onOutdated(change, part);
    }
  }

  /** Forgets the value, and aborts every request. */
  wipe(): void {
    this.expire();
    this.value = undefined;
    for (const request of [...this.requests]) request.end();
  }

  private limitRequests(): void {
    for (const request of this.requests) request.limit(this.origin.maxWait, this.origin.label);
  }

  private endOlderThan({ number }: SharedRequest, answer: Answer): void {
    for (const other of [...this.requests]) if (other.number < number) other.end(answer);
  }

  private withdraw(request: SharedRequest, answer: Answer & { ok: false }): void {
    this.hiddenUpTo = Math.max(this.hiddenUpTo, request.number);
    this.endOlderThan(request, answer);
    for (const reader of this.readers) reader.onWithdrawn(answer.failure);
  }

  private store(value: unknown, number: number, isValid: boolean, age: number): void {
    const sinceStored = this.origin.freshFor ? stopwatch() : undefined;
    this.value = shareUnchanged(this.value, value);
    this.valueNumber = number;
    this.isValid = isValid;
    this.age = sinceStored && ((): number => age + sinceStored());
    if (!isValid) return;
    this.isOutdated = false;
    for (const reader of this.readers) reader.onNewValue();
    this.owner.onValue(this);
  }
}
