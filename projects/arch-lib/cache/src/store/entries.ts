import { stopwatch } from 'arch-lib/private';
import type { TopicPart } from '../topic';
import { Entry, type EntryOwner, type Origin } from './entry';

/** A topic's entries by record. Its lists are under `undefined`. */
type ByRecord = Map<string | undefined, Set<Entry>>;

/** The entries of a cache, by key and by topic. It drops old ones as it takes new ones, and has no timer. */
export class Entries implements EntryOwner {
  private readonly byKey = new Map<string, Entry>();
  private readonly byTopic = new Map<string, ByRecord>();
  /** Longest unread first. */
  private readonly unread = new Set<Entry>();

  constructor(
    private readonly maxUnread: number,
    readonly onValue: (entry: Entry) => void,
  ) {}

  all(): Entry[] {
    return [...this.byKey.values()];
  }

  unexpired(): Entry[] {
    return this.all().filter((entry) => !hasExpired(entry));
  }

  get(key: string): Entry | undefined {
    const entry = this.byKey.get(key);
    if (!entry || !hasExpired(entry)) return entry;
    this.remove(entry);
    return undefined;
  }

  add(key: string, origin: Origin): Entry {
    for (const oldest of this.unread) {
      if (this.unread.size < this.maxUnread && !hasExpired(oldest)) break;
      this.remove(oldest);
    }
    const entry = new Entry(key, origin, this);
    this.byKey.set(key, entry);
    for (const { topic, record } of origin.topics) {
      const records: ByRecord = this.byTopic.get(topic) ?? new Map<never, never>();
      this.byTopic.set(
        topic,
        records.set(record, (records.get(record) ?? new Set<Entry>()).add(entry)),
      );
    }
    this.onUseChange(entry);
    return entry;
  }

  /** A record's change reaches its own entries and the lists, at no cost for any other. */
  reachedBy({ topic, record }: TopicPart): Entry[] {
    const records = this.byTopic.get(topic);
    if (!records) return [];
    const groups =
      record === undefined ? [...records.values()] : [records.get(record), records.get(undefined)];
    return groups.flatMap((group) => [...(group ?? [])]);
  }

  removeUnread(): void {
    for (const entry of this.unread) this.remove(entry);
  }

  onUseChange(entry: Entry): void {
    this.unread.delete(entry);
    if (entry.isInUse() || this.byKey.get(entry.key) !== entry) return;
    entry.unreadFor = stopwatch();
    this.unread.add(entry);
  }

  private remove(entry: Entry): void {
    this.byKey.delete(entry.key);
    this.unread.delete(entry);
    for (const { topic, record } of entry.origin.topics) {
      const records = this.byTopic.get(topic);
      const group = records?.get(record);
      if (group?.delete(entry) && !group.size) records?.delete(record);
      if (!records?.size) this.byTopic.delete(topic);
    }
  }
}

function hasExpired(entry: Entry): boolean {
  return !entry.isInUse() && (entry.unreadFor?.() ?? 0) >= entry.origin.keepFor;
}
