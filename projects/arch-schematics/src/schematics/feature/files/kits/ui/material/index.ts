import type { Conventions } from '../../../../../../workspace';
import { archClasses } from '../page-classes';
import type { Emphasis, UiKit } from '../ui-kit';
import { field } from './field';
import { filter, search, table, tableMembers } from './list';
import { pageDriver } from './page-driver';
import { sharedComponent } from './shared/component';
import { listPaginator } from './shared/list-paginator';
import { dialogProviders, questionDialog } from './shared/question-dialog';
import { recordPicker } from './shared/record-picker';
import { valueRows } from './shared/value-rows';
import { stylesheet } from './stylesheet';
import { pageSymbols, sharedSymbols } from './symbols';

/** Angular Material's components, in the app's own theme. */
export function materialUi(conventions: Conventions): UiKit {
  const [picker, rows, paginator, dialog] = [
    'record-picker',
    'value-rows',
    'list-paginator',
    'question-dialog',
  ].map((name) => sharedComponent(conventions, name));

  return {
    imports: {
      MatButtonModule: /<(a|button) matButton/,
      MatCheckboxModule: /<mat-checkbox /,
      MatFormFieldModule: /<mat-(form-field|error)\b/,
      MatInputModule: /<(input|textarea)\s[^>]*\bmatInput\b/,
      MatSelectModule: /<mat-select /,
      MatSortModule: /<th [^>]*\bmat-sort-header\b/,
      MatTableModule: /<table mat-table /,
      ...Object.fromEntries(
        [picker, rows, paginator].map(({ className, tag }) => [className, new RegExp(`<${tag} `)]),
      ),
    },
    symbols: pageSymbols,
    stylesheet: { name: 'arch-material', sign: /\.arch-table-frame\b/, content: stylesheet },
    classes: archClasses,
    pageDriver: { path: 'testing/material-page-driver.ts', content: pageDriver },
    shared: {
      parts: [
        recordPicker(picker),
        valueRows(rows),
        listPaginator(paginator),
        questionDialog(dialog),
      ],
      symbols: sharedSymbols,
    },
    dialogProvider: `${dialogProviders}()`,
    button: (content, attributes, emphasis) =>
      `<button matButton="${appearance(emphasis)}" ${attributes}>${content}</button>`,
    link: (content, attributes, emphasis) =>
      `<a matButton="${appearance(emphasis)}" ${attributes}>${content}</a>`,
    search,
    filter: (view) => filter(view, picker.tag),
    table,
    tableMembers,
    paginator: (pages) => `<${paginator.tag} [pages]="${pages}" />`,
    field: (view) => field(view, { picker: picker.tag, rows: rows.tag }),
  };
}

function appearance(emphasis: Emphasis | undefined): string {
  return emphasis === 'primary' ? 'filled' : 'outlined';
}
