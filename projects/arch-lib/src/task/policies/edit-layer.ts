import { inject, signal, untracked } from '@angular/core';
import { RUNTIME } from '../../setup/runtime';
import type { Editable, Origin, Overlay } from '../editable';
import { TASK_CLOCK } from '../task-clock';

export interface LayeredEdit<T> {
  readonly apply: (value: T) => T;
  readonly askedAt: number;
  /** The origin of the value that it was made on. */
  readonly madeOn: Origin;
  acceptedAt?: number;
}

const CAUSE = 'an optimistic write';

/** The optimistic edits of a query or pager. They lie over its value, whatever replaces that. */
export class EditLayer<T> implements Overlay<T> {
  private readonly clock = inject(TASK_CLOCK);
  private readonly runtime = inject(RUNTIME);
  /** A new edit is pushed onto the list, and any other change makes a new list. */
  private edits: LayeredEdit<T>[] = [];
  private readonly changes = signal(0);
  /** The origin for which `edits` were last sifted. */
  private sifted?: Origin;
  /** How far a list has been applied to a value, so that a long queue costs one step for each edit. */
  private applied?: { readonly edits: unknown; readonly base: T; count: number; value: T };

  private constructor(private readonly target: Editable<T>) {}

  /** One for each target, since several commands may edit the same one. */
  static of<T>(target: Editable<T>): EditLayer<T> {
    return untracked(() => {
      const layer = (target.overlay() as EditLayer<T> | undefined) ?? new EditLayer(target);
      target.overlay.set(layer);
      return layer;
    });
  }

  applyTo(value: T): T {
    const edits = this.shown();
    if (this.applied?.edits !== edits || this.applied.base !== value)
      this.applied = { edits, base: value, count: 0, value };
    const { applied } = this;
    while (applied.count < edits.length)
      applied.value = edits[applied.count++].apply(applied.value);
    return applied.value;
  }

  absorbInto(value: T): T {
    const accepted = this.shown().filter(({ acceptedAt }) => acceptedAt);
    this.setEdits(this.shown().filter(({ acceptedAt }) => !acceptedAt));
    return accepted.reduce((edited, edit) => edit.apply(edited), value);
  }

  add(change: (value: T) => T): LayeredEdit<T> {
    const askedAt = this.clock.tickAfterInputs();
    const edit = { apply: this.remembering(change), askedAt, madeOn: this.target.origin() };
    this.shown().push(edit);
    this.setEdits(this.edits);
    return edit;
  }

  accept(edit: LayeredEdit<T>): void {
    edit.acceptedAt = this.clock.tick();
    if (this.isForOtherInput(edit)) return this.target.revalidateAfter(CAUSE);
    // A value that was read during the write may hold the edit already, and only a later one can tell.
    if (this.target.origin().readAt === edit.madeOn.readAt && !this.target.inFlight().length)
      return;
    // After the write's callbacks, which may set the value themselves.
    queueMicrotask(() => {
      if (this.shown().includes(edit)) this.target.revalidateAfter(CAUSE);
    });
  }

  drop(edit: LayeredEdit<T>, wasAnswered: boolean): void {
    this.setEdits(this.shown().filter((other) => other !== edit));
    if (wasAnswered && this.isForOtherInput(edit)) this.target.revalidateAfter(CAUSE);
  }

  /** An accepted edit stays until a read that began after it has answered. */
  private shown(): LayeredEdit<T>[] {
    this.changes();
    const origin = this.target.origin();
    if (origin === this.sifted) return this.edits;
    this.sifted = origin;
    return (this.edits = this.edits.filter(
      ({ askedAt, acceptedAt = Infinity }) => askedAt > origin.since && acceptedAt > origin.readAt,
    ));
  }

  private setEdits(edits: LayeredEdit<T>[]): void {
    this.edits = edits;
    this.changes.update((count) => count + 1);
  }

  private isForOtherInput({ askedAt }: LayeredEdit<T>): boolean {
    return askedAt < this.target.origin().since;
  }

  /** The same value gives the same objects. A change that throws is reported, and changes nothing. */
  private remembering(change: (value: T) => T): (value: T) => T {
    let last: { readonly value: T; readonly changed: T } | undefined;
    return (value) => {
      if (!last || last.value !== value) {
        last = this.runtime.guard(() => ({ value, changed: change(value) })) ?? {
          value,
          changed: value,
        };
      }
      return last.changed;
    };
  }
}
