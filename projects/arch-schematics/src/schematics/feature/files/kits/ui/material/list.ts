import { code, commas, paragraphs, quote, templateAttribute } from '../../../../../../code';
import { text } from '../../../../model/text';
import type { ColumnView, FilterView, TableView } from '../ui-kit';

export function search(list: string): string {
  return code`
    <mat-form-field class="arch-search-field">
      <mat-label>${text('Search').content}</mat-label>
      <input
        #searchBox
        matInput
        type="search"
        autocomplete="off"
        [value]="${list}.searchText()"
        (input)="${list}.setSearch(searchBox.value)"
        (keydown.enter)="${list}.setSearch(searchBox.value, { now: true })"
      />
    </mat-form-field>
  `;
}

export function filter(view: FilterView, pickerTag: string): string {
  const { label, filter: state, labels, lookup } = view;
  const binding = `[value]="${state}.value()" (valueChange)="${state}.set($event)"`;
  if (lookup) {
    return `<${pickerTag} ${label.attribute('label')} [lookup]="${lookup}" ${binding} />`;
  }
  const yesOrNo = code`
    <mat-option [value]="true">${text('Yes').content}</mat-option>
    <mat-option [value]="false">${text('No').content}</mat-option>
  `;
  const values = code`
    @for (option of ${state}.options; track option) {
      <mat-option [value]="option">{{ ${labels}[option] }}</mat-option>
    }
  `;
  return code`
    <mat-form-field>
      <mat-label>${label.content}</mat-label>
      <mat-select canSelectNullableOptions ${binding}>
        <mat-option>${text('All').content}</mat-option>
        ${labels ? values : yesOrNo}
      </mat-select>
    </mat-form-field>
  `;
}

export function table(view: TableView): string {
  const { list, rows, row, columns } = view;
  const sorting = code`
    matSort
    [matSortActive]="${list}.sort()?.key ?? ''"
    [matSortDirection]="${list}.sort()?.direction ?? ''"
    (matSortChange)="sortBy($event.active, $event.direction)"
  `;
  return code`
    <div class="arch-table-frame">
      <table mat-table [dataSource]="${rows}" [trackBy]="trackById" ${sortKeys(view).length > 0 && sorting}>
        ${paragraphs(columns.map((each) => column(each, row)))}

        <tr mat-header-row *matHeaderRowDef="displayedColumns"></tr>
        <tr mat-row *matRowDef="let row; columns: displayedColumns"></tr>
      </table>
    </div>
  `;
}

export function tableMembers(view: TableView): string {
  const { list, row, rowType, rowId, columns } = view;
  const keys = sortKeys(view);
  const sorting = code`
    protected sortBy(column: string, direction: SortDirection): void {
      const key = column as ${keys.join(' | ')};
      this.${list}.setSort(direction ? { key, direction } : undefined);
    }
  `;
  return code`
    protected readonly displayedColumns = [${commas(columns.map(({ field }) => quote(field.name)))}];
    protected readonly trackById: TrackByFunction<${rowType}> = (_, ${row}) => ${rowId};

    ${keys.length > 0 && sorting}
  `;
}

function sortKeys({ columns }: TableView): string[] {
  return columns.filter(({ isSortable }) => isSortable).map(({ field }) => quote(field.name));
}

function column({ field, label, content, isSortable, isAmount }: ColumnView, row: string): string {
  const aligned = isAmount && 'class="arch-number"';
  const sorting = isSortable && code`mat-sort-header ${isAmount && 'arrowPosition="before"'}`;
  return code`
    <ng-container ${templateAttribute('matColumnDef', field.name)}>
      <th mat-header-cell *matHeaderCellDef ${sorting} ${aligned}>${label.content}</th>
      <td mat-cell *matCellDef="let ${row}" ${aligned}>${content}</td>
    </ng-container>
  `;
}
