import {
  computed,
  inject,
  Injectable,
  InjectionToken,
  type Signal,
  signal,
  untracked,
} from '@angular/core';
import type { ArchEvent, ArchObserver } from 'arch-lib';

/** An action with the change that it made, if any, or a change of live data. */
export interface HistoryEntry {
  /** Counts up from 1 and is never used again. */
  readonly id: number;
  readonly label: string;
  readonly action?: unknown;
  readonly change?: { readonly previous: unknown; readonly next: unknown };
}

type Restore = (value: unknown) => void;

/** What an entry acts on. Dropped with its owner, so that the history keeps no page alive. */
interface Target {
  readonly owner: object;
  restore?: Restore;
}

export const HISTORY_LIMIT = /* @__PURE__ */ new InjectionToken<number>('StateHistory', {
  factory: () => 100,
});

/**
 * The latest changes to reducers and live data. Stepping through it sets their signals, and runs no
 * effect, event or `observe` callback. A change made in the past drops the steps after it.
 *
 * @example
 * inject(StateHistory).back();
 */
@Injectable({ providedIn: 'root' })
export class StateHistory implements ArchObserver {
  private readonly limit = inject(HISTORY_LIMIT);
  private readonly targets = new Map<number, Target>();
  private readonly log = signal({ entries: [] as readonly HistoryEntry[], position: 0 });
  private lastId = 0;

  /** Oldest first. */
  readonly entries: Signal<readonly HistoryEntry[]> = computed(() => this.log().entries);
  /** How many entries are applied now: all of them, unless you have stepped back. */
  readonly position: Signal<number> = computed(() => this.log().position);

  back(): void {
    this.goTo(untracked(this.position) - 1);
  }

  forward(): void {
    this.goTo(untracked(this.position) + 1);
  }

  /** Goes to the state after the first `position` entries. */
  goTo(position: number): void {
    const { entries, position: from } = untracked(this.log);
    const to = Math.max(0, Math.min(entries.length, Math.trunc(position) || 0));
    const passed = to < from ? entries.slice(to, from).reverse() : entries.slice(from, to);
    for (const { id, change } of passed) {
      if (change) this.targets.get(id)?.restore?.(to < from ? change.previous : change.next);
    }
    this.log.set({ entries, position: to });
  }

  onEvent(event: ArchEvent): void {
    if (event.type === 'dispose') {
      for (const [id, { owner }] of this.targets)
        if (owner === event.owner) this.targets.delete(id);
    } else if (event.type === 'action') {
      this.append(
        { id: ++this.lastId, label: event.label, action: event.action },
        { owner: event.owner },
      );
    } else if (event.type === 'state') {
      const { label, owner, restore, previous, next } = event;
      const { entries, position } = this.log();
      const last = position === entries.length ? entries.at(-1) : undefined;
      // A reducer's change follows its action at once, and makes one step with it.
      const isItsAction =
        last?.label === label && !last.change && this.targets.get(last.id)?.owner === owner;
      if (isItsAction) this.log.set({ entries, position: position - 1 });
      const entry = isItsAction ? last : { id: ++this.lastId, label };
      this.append({ ...entry, change: { previous, next } }, { owner, restore });
    }
  }

  private append(entry: HistoryEntry, target: Target): void {
    const { entries: before, position } = this.log();
    const entries = [...before.slice(0, position), entry];
    const dropped = [...entries.splice(0, entries.length - this.limit), ...before.slice(position)];
    for (const { id } of dropped) this.targets.delete(id);
    this.targets.set(entry.id, target);
    this.log.set({ entries, position: entries.length });
  }
}
