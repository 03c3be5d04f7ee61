import { code, templateAttribute } from '../../../../../../code';
import type { ColumnView, FilterView, TableView } from '../ui-kit';

export function filter({ label, filter: state, labels, lookup }: FilterView): string {
  const named = label.attribute('label');
  if (lookup) {
    return code`
      <arch-field ${named}>
        <arch-picker [lookup]="${lookup}" [value]="${state}.value()" (valueChange)="${state}.set($event)" />
      </arch-field>
    `;
  }
  return code`<arch-filter ${named} [filter]="${state}" ${labels && `[labels]="${labels}"`} />`;
}

export function table({ list, rows, row, track, columns }: TableView): string {
  return code`
    <table class="arch-table">
      <thead>
        <tr>
          ${columns.map((column) => header(column, list))}
        </tr>
      </thead>
      <tbody>
        @for (${row} of ${rows}; track ${track}) {
          <tr>
            ${columns.map(cell)}
          </tr>
        }
      </tbody>
    </table>
  `;
}

function header({ field, label, isSortable, isAmount }: ColumnView, list: string): string {
  const sorting = isSortable && `[archSort]="${list}" ${templateAttribute('key', field.name)}`;
  return code`<th scope="col" ${isAmount && 'class="arch-number"'} ${sorting}>${label.content}</th>`;
}

/** On a phone the stylesheet stacks the cells, and names each but the first by its `data-label`. */
function cell({ label, content, isAmount }: ColumnView, index: number): string {
  const name = index > 0 && label.attribute('data-label');
  return code`<td ${isAmount && 'class="arch-number"'} ${name}>${content}</td>`;
}
