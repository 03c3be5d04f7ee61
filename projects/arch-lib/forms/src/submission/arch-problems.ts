import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import type { Submission } from './submission-types';

/**
 * Shows and announces why a form was not saved. Put it above the buttons.
 *
 * @example
 * <arch-problems [of]="vm.save" />
 */
@Component({
  selector: 'arch-problems',
  template: `
    @for (problem of problems(); track problem) {
      <p class="arch-problem">{{ problem }}</p>
    }
  `,
  host: { role: 'alert' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ArchProblems {
  readonly of = input.required<Submission>();

  protected readonly problems = computed(() => this.of().problems());
}
