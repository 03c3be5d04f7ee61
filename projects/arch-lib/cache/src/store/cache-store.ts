import { effect, inject, Injectable, PLATFORM_ID, signal, untracked } from '@angular/core';
import { UserData } from 'arch-lib';
import { assertAmounts, CACHE_OPTIONS, type Freshness } from '../cache-options';
import { partsOf, type Topics } from '../topic';
import { Entries } from './entries';
import type { Change, Entry } from './entry';
import { HandedOver, sendToBrowser } from './hand-over';
import { keyOf } from './key-of';
import { type Changed, connectTabs } from './other-tabs';
import { WriteOrder } from './write-order';

/** A kind of read, whatever its input. */
export interface ReadDefinition<I> extends Freshness {
  /** A use case's class, or the name of a function source. */
  readonly identity: object | string;
  readonly label: string;
  reads(input: I): Topics;
  /** The same on the server and in the browser. `false` keeps the values out of the page. */
  transferKey(): string | false;
}

/** A reader, as the store sees it. */
export interface Follower {
  /** Acts on what it has heard since it last did. */
  catchUp(): void;
  onCleared(): void;
}

/** What is behind a `DataCache`. */
@Injectable({ providedIn: 'root' })
export class CacheStore {
  readonly followers = new Set<Follower>();
  readonly order = new WriteOrder();
  userChanges = 0;

  private readonly options = inject(CACHE_OPTIONS, { optional: true, self: true }) ?? {};
  readonly entries = new Entries(this.options.maxUnread ?? 1000);
  private readonly identities = new Map<object | string, number>();
  private readonly behind = signal(new Set<Follower>(), { equal: () => false });
  private readonly handedOver?: HandedOver;
  private readonly tellTabs?: (changed: Changed) => void;
  private readonly isSending: boolean;
  private uncomparable = 0;

  constructor() {
    inject(UserData).onClear(() => {
      this.userChanges++;
      this.clear();
    });
    const isServer = inject(PLATFORM_ID) === 'server';
    // The browser could not tell which scope's cache a value is for.
    const isRoot = !inject(CacheStore, { optional: true, skipSelf: true });
    this.isSending = isRoot && isServer;
    if (this.isSending) sendToBrowser(() => this.entries.all());
    else if (isRoot) this.handedOver = new HandedOver();
    if (this.options.syncTabs && !isServer) {
      const fromTab = { cause: 'another tab', isForeign: true };
      this.tellTabs = connectTabs(this.options.syncTabs, (changed) =>
        this.outdate(changed, fromTab),
      );
    }
    // With the next change detection, so that writes that end together cause one refresh.
    effect(() => {
      const behind = this.behind();
      const followers = [...behind];
      behind.clear();
      untracked(() => followers.forEach((follower) => follower.catchUp()));
    });
  }

  entryFor<I>(read: ReadDefinition<I>, input: I): Entry {
    const inputKey = this.keyFor(read, input);
    const key = `${this.numberOf(read.identity)} ${inputKey}`;
    return this.entries.get(key) ?? this.addEntry(key, read, input, inputKey);
  }

  invalidate(changed: Changed, change: Change): void {
    this.outdate(changed, change);
    this.tellTabs?.(changed);
  }

  planCatchUp(follower: Follower): void {
    untracked(() => this.behind.update((behind) => behind.add(follower)));
  }

  clear(): void {
    this.handedOver?.drop();
    for (const entry of this.entries.all()) entry.wipe();
    this.entries.removeUnread();
    for (const follower of [...this.followers]) follower.onCleared();
  }

  private outdate(changed: Changed, change: Change): void {
    this.handedOver?.drop();
    if (changed === 'all') return this.entries.all().forEach((entry) => entry.invalidate(change));
    for (const part of changed) {
      for (const entry of this.entries.reachedBy(part)) entry.invalidate(change, part);
    }
  }

  private addEntry<I>(key: string, read: ReadDefinition<I>, input: I, inputKey: string): Entry {
    if (typeof ngDevMode !== 'undefined' && ngDevMode) assertAmounts(read.label, read);
    const topics = partsOf(untracked(() => read.reads(input)));
    const entry = this.entries.add(key, { label: read.label, input }, topics, {
      freshFor: read.freshFor ?? this.options.freshFor ?? 0,
      keepFor: read.keepFor ?? this.options.keepFor ?? 5 * 60_000,
    });
    const name = (this.isSending || this.handedOver?.isEmpty === false) && read.transferKey();
    if (name) {
      entry.transferKey = `${topics.map(({ topic }) => topic).join()} ${name} ${inputKey}`;
      this.handedOver?.seed(entry, entry.transferKey);
    }
    return entry;
  }

  private numberOf(identity: object | string): number {
    let number = this.identities.get(identity);
    if (number === undefined) this.identities.set(identity, (number = this.identities.size));
    return number;
  }

  private keyFor<I>({ label }: ReadDefinition<I>, input: I): string {
    try {
      return keyOf(input);
    } catch (cause) {
      if (typeof ngDevMode !== 'undefined' && ngDevMode) {
        throw new Error(
          `arch-lib: the input of ${label} cannot be compared by value, because ` +
            `${(cause as Error).message}. Pass plain data, or give that class a toJSON.`,
          { cause },
        );
      }
      // It equals no other, so it is read each time.
      return `#${++this.uncomparable}`;
    }
  }
}
