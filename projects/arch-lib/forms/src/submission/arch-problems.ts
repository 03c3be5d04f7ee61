import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { ConflictChoice } from '../conflicts/conflict-choice';
import { ConflictPlaces } from '../conflicts/conflict-places';
import type { Submission } from './submission-types';

/**
 * Shows and announces why a form was not saved. Put it above the buttons. It also shows the
 * conflicts of the fields that have no `<arch-conflict>`.
 *
 * @example
 * <arch-problems [of]="vm.save" />
 */
@Component({
  selector: 'arch-problems',
  imports: [ConflictChoice],
  template: `
    @for (problem of problems(); track problem) {
      <p class="arch-problem">{{ problem }}</p>
    }
    @if (of().advice(); as advice) {
      <p class="arch-advice">{{ advice }}</p>
    }
    @for (conflict of unplaced(); track conflict.field) {
      <arch-conflict-choice [conflict]="conflict" />
    }
  `,
  styles: ':host { display: block; outline: none; }',
  host: { role: 'alert', '[attr.tabindex]': 'problems().length ? -1 : null' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ArchProblems {
  readonly of = input.required<Submission>();

  private readonly places = inject(ConflictPlaces);
  protected readonly problems = computed(() => this.of().problems());
  protected readonly unplaced = computed(() =>
    this.of()
      .conflicts()
      .filter(({ field }) => !this.places.has(this.of(), field)),
  );
}
