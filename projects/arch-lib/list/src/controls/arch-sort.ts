import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import type { ListState } from '../state/list-state-types';

/**
 * Makes a column's header a button that sorts the list by `key`.
 *
 * @example
 * <th scope="col" [archSort]="vm.list" key="title">Title</th>
 */
@Component({
  selector: 'th[archSort]',
  template: `
    <button type="button" class="arch-sort" (click)="archSort().toggleSort(key())">
      <ng-content />
    </button>
  `,
  host: { '[attr.aria-sort]': 'direction()' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ArchSort<Key extends string> {
  readonly archSort = input.required<Pick<ListState<Key>, 'sort' | 'toggleSort'>>();
  readonly key = input.required<NoInfer<Key>>();

  protected readonly direction = computed(() => {
    const sort = this.archSort().sort();
    if (sort?.key !== this.key()) return undefined;
    return sort.direction === 'asc' ? 'ascending' : 'descending';
  });
}
