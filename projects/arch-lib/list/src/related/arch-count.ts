import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { listTexts } from '../list-texts';
import { countFormat, countRows, type Rows } from './row-count';

/**
 * Says "Showing 10 of 12." under the first rows of a list, and nothing if those are all.
 *
 * @example
 * <arch-count [shown]="rows().length" [of]="orders.value()" />
 */
@Component({
  selector: 'arch-count',
  template: `
    @if (text(); as text) {
      <p>{{ text }}</p>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ArchCount {
  readonly shown = input.required<number>();
  /** The whole list, or its first page. */
  readonly of = input.required<Rows<unknown> | undefined>();

  private readonly texts = listTexts();
  private readonly format = countFormat();

  protected readonly text = computed(() => {
    const { count, isExact } = countRows(this.of() ?? []);
    if (isExact && count <= this.shown()) return undefined;
    const { shownOf, shownOfAtLeast } = this.texts();
    return (isExact ? shownOf : shownOfAtLeast)(this.format(this.shown()), this.format(count));
  });
}
