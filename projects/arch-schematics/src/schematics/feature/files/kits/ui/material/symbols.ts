import { bySymbol } from '../../../../../../code/library-symbols';

/** What the pages import, beside the library's symbols. */
export const pageSymbols = bySymbol({
  '@angular/core': 'TrackByFunction',
  '@angular/material/button': 'MatButtonModule',
  '@angular/material/checkbox': 'MatCheckboxModule',
  '@angular/material/core': 'MATERIAL_ANIMATIONS',
  '@angular/material/form-field': 'MatFormFieldModule',
  '@angular/material/input': 'MatInputModule',
  '@angular/material/select': 'MatSelectModule',
  '@angular/material/sort': 'MatSortModule SortDirection',
  '@angular/material/table': 'MatTableModule',
});

/** What only the shared components import. An entity may have any of these names. */
export const sharedSymbols = bySymbol({
  '@angular/common': 'NgTemplateOutlet',
  '@angular/core': `TemplateRef booleanAttribute contentChild effect forwardRef output untracked
    viewChild viewChildren`,
  '@angular/forms': 'ControlValueAccessor NG_VALIDATORS NG_VALUE_ACCESSOR Validator',
  '@angular/material/autocomplete': 'MatAutocompleteModule MatAutocompleteTrigger',
  '@angular/material/chips': 'MatChipGrid MatChipsModule',
  '@angular/material/dialog': 'MAT_DIALOG_DATA MatDialog MatDialogConfig MatDialogModule',
  '@angular/material/form-field': 'MatError',
  '@angular/material/icon': 'MatIconModule',
  '@angular/material/input': 'MatInput',
  '@angular/material/paginator': 'MatPaginatorIntl MatPaginatorModule PageEvent',
  'arch-lib/forms': 'RowSource labelRecords rowList',
  'arch-lib/list': 'NamedRecord NumberedPages listTexts',
  'arch-lib/ui': 'Question',
});
