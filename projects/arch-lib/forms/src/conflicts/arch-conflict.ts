import { ChangeDetectionStrategy, Component, computed, effect, inject, input } from '@angular/core';
import type { Submission } from '../submission/submission-types';
import { ConflictChoice } from './conflict-choice';
import { ConflictPlaces } from './conflict-places';
import type { ValueNames } from './value-text';

/**
 * Shows what someone else has changed a field to, when the user has changed it too, and lets the
 * user choose. Put it after the field, whichever kit draws that.
 *
 * @example
 * <arch-conflict [of]="vm.save" field="customerId" label="Customer" [names]="vm.customers" />
 */
@Component({
  selector: 'arch-conflict',
  imports: [ConflictChoice],
  template: `
    @if (conflict(); as conflict) {
      <arch-conflict-choice
        [conflict]="conflict"
        [label]="label()"
        [names]="names()"
        [format]="format()"
      />
    }
  `,
  styles: ':host { display: contents; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ArchConflict {
  readonly of = input.required<Submission>();
  /** Its path in the form, such as `address.city`. */
  readonly field = input.required<string>();
  /** Default: the path, in words. */
  readonly label = input<string>();
  /** A lookup for ids, or a label for each value. */
  readonly names = input<ValueNames>();
  /** For a date that its control holds as a text. */
  readonly format = input<'date' | 'datetime'>();

  protected readonly conflict = computed(() =>
    this.of()
      .conflicts()
      .find(({ field }) => field === this.field()),
  );

  constructor() {
    const places = inject(ConflictPlaces);
    effect((onCleanup) => onCleanup(places.add(this.of(), this.field())));
  }
}
