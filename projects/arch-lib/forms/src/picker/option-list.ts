import {
  computed,
  DestroyRef,
  inject,
  Injector,
  linkedSignal,
  signal,
  untracked,
} from '@angular/core';
import type { Lookup, NamedRecord } from 'arch-lib/list';
import { named } from './whole-name';

const DEBOUNCE_MILLISECONDS = 250;

/** A picker's open list: what was typed, the options for it, and the one that the keyboard is on. */
export class OptionList<Id extends string | number> {
  /** It is `undefined` until the user types. */
  readonly typed = signal<string | undefined>(undefined);
  /** What the options are for, which is behind `typed` where the server searches. */
  private readonly search = signal<string | undefined>(undefined);
  private readonly injector = inject(Injector);
  private timer?: ReturnType<typeof setTimeout>;

  private readonly options = computed(() => {
    const lookup = this.lookup();
    return untracked(() => lookup.search(this.search, { injector: this.injector }));
  });
  private readonly isWaiting = signal(false);

  readonly isOpen = signal(false);
  /** Options for an earlier text are never shown, or Enter would take one of them. */
  readonly items = computed((): readonly NamedRecord<Id>[] =>
    this.isOpen() && !this.isWaiting() ? this.options().items() : [],
  );
  readonly isLoading = computed(
    () => this.isOpen() && (this.isWaiting() || this.options().isLoading()),
  );
  readonly hasFailed = computed(
    () => this.isOpen() && !this.isLoading() && this.options().hasFailed(),
  );
  /** Whether a last row loads more options, or tries again. */
  readonly hasMoreRow = computed(
    () => this.hasFailed() || (this.items().length > 0 && this.options().hasMore()),
  );

  private readonly rowCount = computed(() => this.items().length + Number(this.hasMoreRow()));
  private readonly cursor = linkedSignal<number>(() => (this.typed()?.trim() ? 0 : -1));
  private hasMoved = false;
  /** The index of the row that Enter takes, or -1. */
  readonly active = computed(() => Math.min(this.cursor(), this.rowCount() - 1));

  constructor(private readonly lookup: () => Lookup<Id>) {
    inject(DestroyRef).onDestroy(() => clearTimeout(this.timer));
  }

  open(): void {
    if (this.isOpen()) return;
    this.isOpen.set(true);
    this.search.set(this.typed() ?? '');
  }

  type(text: string): void {
    const search = (): void => {
      this.isWaiting.set(false);
      this.search.set(text);
    };
    clearTimeout(this.timer);
    this.hasMoved = false;
    this.typed.set(text);
    this.isOpen.set(true);
    if (this.lookup().searchMode !== 'server') return search();
    this.isWaiting.set(true);
    this.timer = setTimeout(search, DEBOUNCE_MILLISECONDS);
  }

  close(): void {
    clearTimeout(this.timer);
    this.hasMoved = false;
    this.isOpen.set(false);
    this.isWaiting.set(false);
    this.typed.set(undefined);
    this.search.set(undefined);
    this.cursor.set(-1);
  }

  /** Goes round at the ends. With no rows yet, it waits on the first. */
  move(step: 1 | -1): void {
    const [count, from] = [this.rowCount(), this.active()];
    this.hasMoved = true;
    if (!count) this.cursor.set(0);
    else if (from < 0) this.cursor.set(step > 0 ? 0 : count - 1);
    else this.cursor.set((from + step + count) % count);
  }

  /** The first of the new options takes the place of the last row, and the keyboard with it. */
  loadMore(): void {
    this.hasMoved = false;
    this.cursor.set(this.items().length);
    this.options().loadMore();
  }

  /** The option that the typed text names in full, if it is the only one. A server's next page may have another. */
  exactMatch(): NamedRecord<Id> | undefined {
    const text = this.typed()?.trim();
    const mayHaveMore = this.lookup().searchMode === 'server' && this.hasMoreRow();
    return text && !mayHaveMore ? named(this.items(), text) : undefined;
  }

  /** The option that the user has gone to by the arrow keys. Typing marks the first one unasked. */
  arrowedTo(): NamedRecord<Id> | undefined {
    return this.hasMoved ? this.items()[this.active()] : undefined;
  }
}
