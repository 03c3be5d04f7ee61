import { ChangeDetectionStrategy, Component, ElementRef, inject, input } from '@angular/core';
import { keepEarlyInput } from 'arch-lib/private';
import { listTexts } from '../list-texts';
import type { ListState } from '../state/list-state-types';

/**
 * The search box of a list. Enter searches at once.
 *
 * @example
 * <arch-search [list]="vm.list" />
 */
@Component({
  selector: 'arch-search',
  template: `
    <label>
      <span>{{ label() ?? texts().search }}</span>
      <input
        #box
        type="search"
        autocomplete="off"
        [value]="list().searchText()"
        (input)="list().setSearch(box.value)"
        (keydown.enter)="list().setSearch(box.value, { now: true })"
      />
    </label>
  `,
  host: { class: 'arch-search' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ArchSearch {
  readonly list = input.required<Pick<ListState, 'searchText' | 'setSearch'>>();
  readonly label = input<string>();

  protected readonly texts = listTexts();

  constructor() {
    keepEarlyInput(inject<ElementRef<HTMLElement>>(ElementRef).nativeElement);
  }
}
