import type { Fragment } from '../../../../../code';
import type { ControlKind } from '../../../../../spec/field-kind';
import type { Field } from '../../../model/fields';
import type { Text } from '../../../model/text';
import type { NativeControls } from '../forms/form-kit';
import type { ImportSigns } from '../import-signs';
import type { Stylesheet } from '../stylesheet';
import type { PageClasses } from './page-classes';

// In these views every string is code.

export interface FilterView {
  readonly label: Text;
  /** The expression for the filter in the list's state. */
  readonly filter: string;
  /** For an enum, the expression for the texts of its values. */
  readonly labels?: string;
  /** For a ref, the expression for its lookup. */
  readonly lookup?: string;
}

export interface ColumnView {
  readonly field: Field;
  readonly label: Text;
  /** The markup in a cell. */
  readonly content: string;
  readonly isSortable: boolean;
  readonly isAmount: boolean;
}

export interface TableView {
  /** The expression for the list's state. */
  readonly list: string;
  /** The expression for the rows, the variable for one, and what tells them apart. */
  readonly rows: string;
  readonly row: string;
  readonly track: string;
  /** For the page's class: the type of a row, and `track` as TypeScript. */
  readonly rowType: string;
  readonly rowId: string;
  readonly columns: readonly ColumnView[];
}

export interface FieldView {
  readonly field: Field;
  readonly kind: ControlKind;
  readonly label: Text;
  /** Plain words that no other field of the form has, for the ids of its elements. */
  readonly id: string;
  readonly isOptional: boolean;
  readonly isAlwaysRequired?: boolean;
  /** The attribute that tells a kit's control, or a row's, that it is required, where the form does not. */
  readonly requiredMark?: Fragment;
  readonly rowRequiredMark?: Fragment;
  /** The attributes that tie an element to its control, and the expression for that control, if there is one. */
  readonly binding: string;
  readonly control?: string;
  readonly native: NativeControls;
  /** For a list with a row for each item, the attributes that tie an element to the variable `row`. */
  readonly rowBinding?: string;
  /** For an enum, the expressions for its values and for their texts. */
  readonly options?: string;
  readonly labels?: string;
  /** For a ref, the expression for its lookup. */
  readonly lookup?: string;
}

export type Emphasis = 'primary';

/** Code that every feature would repeat. An app gets it once, with the first page that imports it. */
export interface SharedPart {
  /** The name that a feature imports, from the first of the files. */
  readonly name: string;
  /** The content of each file, by its path in the app's folder. */
  readonly files: Readonly<Record<string, string>>;
}

/** The package of each name that is not among the library's symbols. */
export type Symbols = ReadonlyMap<string, string>;

/** The controls that pages are made of. The pages' templates decide what to show, and a kit how. */
export interface UiKit {
  readonly imports: ImportSigns;
  readonly symbols?: Symbols;
  readonly stylesheet: Stylesheet;
  readonly classes: PageClasses;
  /** The class that works these controls in specs, and its path in the app's folder. */
  readonly pageDriver: { readonly path: string; readonly content: string };
  /** `symbols` are those that only the parts use. */
  readonly shared?: { readonly parts: readonly SharedPart[]; readonly symbols: Symbols };
  /** The provider of the kit's own `ConfirmationDialog`, for a feature's routes. */
  readonly dialogProvider?: string;
  button(content: string, attributes: string, emphasis?: Emphasis): string;
  /** A link that looks like a button. */
  link(content: string, attributes: string, emphasis?: Emphasis): string;
  search(list: string): string;
  filter(view: FilterView): string;
  table(view: TableView): string;
  /** The members of the page's class that its table needs. */
  tableMembers?(view: TableView): string;
  paginator(pages: string): string;
  field(view: FieldView): string;
}
