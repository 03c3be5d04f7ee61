import { effect, inject, Injectable, signal, untracked } from '@angular/core';
import { UserData } from 'arch-lib';
import { keyOf, WRITES } from 'arch-lib/private';
import { assertAmounts, CACHE_OPTIONS, type Freshness } from '../cache-options';
import { partsOf, type TopicPart, type Topics } from '../topic';
import { type Changed, STORE_FEATURES, type StoreEvent, type StoreSeam } from './cache-feature';
import { Entries } from './entries';
import type { Change, Entry } from './entry';
import { Hydration } from './hydration';
import type { RecordEdit } from './record-edit';
import { WriteOrder } from './write-order';

/** A kind of read, whatever its input. */
export interface ReadDefinition<I> extends Freshness {
  /** A use case's class, or the name of a function source. */
  readonly identity: object | string;
  readonly label: string;
  /** The same in every build, on the server and in the browser. */
  readonly name?: string | false;
  reads(input: I): Topics;
}

/** A reader, as the store sees it. */
export interface Follower {
  /** Acts on what it has heard since it last did. */
  catchUp(): void;
  onCleared(): void;
}

/** What is behind a `DataCache`. */
@Injectable({ providedIn: 'root' })
export class CacheStore implements StoreSeam {
  readonly followers = new Set<Follower>();
  readonly writes = inject(WRITES);
  readonly hydration = new Hydration();
  readonly isRoot: boolean = !inject(CacheStore, { optional: true, skipSelf: true });

  private readonly options = inject(CACHE_OPTIONS, { optional: true, self: true }) ?? {};
  private readonly maxWait = this.options.maxWait ?? 2 * 60_000;
  readonly order = new WriteOrder(this.maxWait);
  readonly entries = new Entries(this.options.maxUnread ?? 1000, (entry) =>
    this.emit({ type: 'value', entry }),
  );
  /** A number for each read. */
  private readonly reads = new Map<unknown, number>();
  private readonly instances = new WeakMap<object, number>();
  private lastInstance = 0;
  private readonly behind = signal(new Set<Follower>(), { equal: () => false });
  private readonly listeners = (inject(STORE_FEATURES, { optional: true, self: true }) ?? []).map(
    (feature) => feature(this),
  );

  constructor() {
    inject(UserData).onClear(() => this.clear());
    // With the next change detection, so that writes that end together cause one refresh.
    effect(() => {
      const behind = this.behind();
      const followers = [...behind];
      behind.clear();
      untracked(() => followers.forEach((follower) => follower.catchUp()));
    });
  }

  entryFor<I>(read: ReadDefinition<I>, input: I): Entry {
    const inputKey = keyOf(input, (instance) => this.identify(instance, read.label));
    if (!this.reads.has(read.identity)) this.reads.set(read.identity, this.reads.size);
    const key = `${this.reads.get(read.identity)} ${inputKey}`;
    return this.entries.get(key) ?? this.addEntry(key, read, input, inputKey);
  }

  /** `covered` are the entries that hold the change already. */
  invalidate(changed: Changed, change: Change, covered?: ReadonlySet<Entry>): void {
    if (changed === 'all') for (const entry of this.entries.all()) entry.invalidate(change);
    else {
      for (const part of deletionsLast(changed)) {
        for (const entry of this.entries.reachedBy(part))
          entry.invalidate(change, part, covered?.has(entry));
      }
    }
    this.emit({ type: 'changed', changed, change });
  }

  /** Changes a record in its own reads and in the lists, and gives the entries that now hold the change. */
  edit(part: TopicPart, edit: RecordEdit): Set<Entry> {
    // A read's later topics are what its rows refer to, and their ids are not those of the rows.
    const takesIt = (entry: Entry): boolean => {
      const [{ topic, record }] = entry.origin.topics;
      return topic === part.topic && entry.edit(record === undefined ? edit : edit.withoutLists());
    };
    return new Set([...new Set(this.entries.reachedBy(part))].filter(takesIt));
  }

  planCatchUp(follower: Follower): void {
    untracked(() => this.behind.update((behind) => behind.add(follower)));
  }

  clear(): void {
    this.emit({ type: 'cleared' });
    for (const entry of this.entries.all()) entry.wipe();
    this.entries.removeUnread();
    for (const follower of [...this.followers]) follower.onCleared();
  }

  private emit(event: StoreEvent): void {
    for (const listener of this.listeners) listener?.(event);
  }

  private addEntry<I>(key: string, read: ReadDefinition<I>, input: I, inputKey: string): Entry {
    if (typeof ngDevMode !== 'undefined' && ngDevMode) assertAmounts(read.label, read);
    const entry = this.entries.add(key, {
      label: read.label,
      name: read.name,
      input,
      inputKey,
      topics: partsOf(untracked(() => read.reads(input))),
      freshFor: read.freshFor ?? this.options.freshFor ?? 0,
      keepFor: read.keepFor ?? this.options.keepFor ?? 5 * 60_000,
      maxWait: this.maxWait,
    });
    this.emit({ type: 'added', entry });
    return entry;
  }

  /** A file equals itself. Any other instance may have changed since, so it is read each time. */
  private identify(instance: object, label: string): string {
    const isFile = instance instanceof Blob;
    if (typeof ngDevMode !== 'undefined' && ngDevMode && !isFile) {
      throw new Error(
        `arch-lib: the input of ${label} cannot be compared by value, because it holds a ` +
          `${instance.constructor.name}. Pass plain data, or give that class a toJSON.`,
      );
    }
    if (!isFile || !this.instances.has(instance)) this.instances.set(instance, ++this.lastInstance);
    return `#${this.instances.get(instance)}`;
  }
}

/** So that the same write's other parts do not bring the record back. */
function deletionsLast(parts: readonly TopicPart[]): readonly TopicPart[] {
  if (parts.length < 2) return parts;
  return [...parts].sort((a, b) => Number(!!a.isDeleted) - Number(!!b.isDeleted));
}
