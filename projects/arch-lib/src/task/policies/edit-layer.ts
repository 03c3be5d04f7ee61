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
  private readonly edits = signal<readonly LayeredEdit<T>[]>([]);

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
    return this.shown().reduce((edited, edit) => edit.apply(edited), value);
  }

  absorbInto(value: T): T {
    const accepted = this.shown().filter(({ acceptedAt }) => acceptedAt);
    this.edits.set(this.shown().filter(({ acceptedAt }) => !acceptedAt));
    return accepted.reduce((edited, edit) => edit.apply(edited), value);
  }

  add(change: (value: T) => T): LayeredEdit<T> {
    const askedAt = this.clock.tickAfterInputs();
    const edit = { apply: this.remembering(change), askedAt, madeOn: this.target.origin() };
    this.edits.set([...this.shown(), edit]);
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
    this.edits.set(this.shown().filter((other) => other !== edit));
    if (wasAnswered && this.isForOtherInput(edit)) this.target.revalidateAfter(CAUSE);
  }

  /** An accepted edit stays until a read that began after it has answered. */
  private shown(): readonly LayeredEdit<T>[] {
    const { since, readAt } = this.target.origin();
    return this.edits().filter(
      ({ askedAt, acceptedAt = Infinity }) => askedAt > since && acceptedAt > readAt,
    );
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
