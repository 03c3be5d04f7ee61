import { ChangeDetectionStrategy, Component, ElementRef, inject, input } from '@angular/core';
import { keepEarlyInput } from 'arch-lib/private';
import { listTexts } from '../list-texts';
import type { ListFilter } from '../state/list-state-types';
import { FilterIds } from './filter-ids';

/**
 * A select for a filter whose type is a list of words or a boolean.
 *
 * @example
 * <arch-filter label="Status" [filter]="vm.list.filters.status" [labels]="{ open: 'Open' }" />
 */
@Component({
  selector: 'arch-filter',
  template: `
    <label [for]="id">{{ label() }}</label>
    <select #select [id]="id" (change)="choose(select.selectedIndex)">
      <option value="" [selected]="filter().value() === undefined">{{ texts().all }}</option>
      @for (option of filter().options; track option) {
        <option [value]="option" [selected]="option === filter().value()">
          {{ labelOf(option) }}
        </option>
      }
    </select>
  `,
  host: { class: 'arch-filter' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ArchFilter<T extends string | number | boolean> {
  readonly label = input.required<string>();
  readonly filter = input.required<ListFilter<T>>();
  /** What to call the values. By default a word stands for itself, and a boolean is Yes or No. */
  readonly labels = input<Readonly<Partial<Record<string, string>>>>({});

  protected readonly texts = listTexts();
  protected readonly id = inject(FilterIds).next();

  constructor() {
    keepEarlyInput(inject<ElementRef<HTMLElement>>(ElementRef).nativeElement);
  }

  protected labelOf(option: T): string {
    const [labels, key] = [this.labels(), String(option)];
    if (Object.hasOwn(labels, key)) return labels[key] ?? key;
    return option === true ? this.texts().yes : option === false ? this.texts().no : key;
  }

  protected choose(index: number): void {
    const filter = this.filter();
    filter.set(index > 0 ? filter.options[index - 1] : undefined);
  }
}
