import type { Run } from './run';
import type { Concurrency } from './task';
import { Queue } from './task-lane';

/** The runs that have one key. */
interface Group<I, O> {
  readonly runs: Set<Run<I, O>>;
  readonly queue?: Queue;
}

/** Decides what a new run does about those before it that have the same key. */
export class Scheduler<I, O> {
  private readonly groups = new Map<unknown, Group<I, O>>();

  constructor(
    private readonly concurrency: Concurrency,
    private readonly lane?: Queue,
  ) {}

  refuses({ key }: Run<I, O>): boolean {
    if (this.concurrency !== 'drop') return false;
    return [...(this.groups.get(key)?.runs ?? [])].some(({ phase }) => phase === 'pending');
  }

  add(run: Run<I, O>): void {
    const group = this.groups.get(run.key) ?? this.newGroup(run.key);
    const superseded = this.concurrency === 'latest' ? [...group.runs] : [];
    group.runs.add(run);
    for (const other of superseded) other.cancel();
    // Whoever heard of those cancellations may have cancelled this run too.
    if (run.phase !== 'pending') return;
    if (group.queue) group.queue.add(run);
    else run.start();
  }

  remove(run: Run<I, O>): void {
    const group = this.groups.get(run.key);
    if (!group?.runs.delete(run)) return;
    // The group of runs without a key is used again and again.
    if (!group.runs.size && run.key !== undefined) this.groups.delete(run.key);
    group.queue?.remove(run);
  }

  private newGroup(key: unknown): Group<I, O> {
    const queue = this.concurrency === 'queue' ? (this.lane ?? new Queue()) : undefined;
    const group = { runs: new Set<Run<I, O>>(), queue };
    this.groups.set(key, group);
    return group;
  }
}
