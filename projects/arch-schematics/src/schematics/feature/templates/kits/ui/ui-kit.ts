import type { Field } from '../../../model/fields';
import type { ControlKind } from '../../../model/inputs';
import type { NativeControls } from '../forms/form-kit';
import type { ImportSigns } from '../import-signs';

// In these views a `label` is the user's own text, and every other string is code.

export interface FilterView {
  readonly label: string;
  /** The expression for the filter in the list's state. */
  readonly filter: string;
  /** For an enum, the expression for the texts of its values. */
  readonly labels?: string;
  /** For a ref, the expression for its lookup. */
  readonly lookup?: string;
}

export interface ColumnView {
  readonly field: Field;
  readonly label: string;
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
  readonly columns: readonly ColumnView[];
}

export interface FieldView {
  readonly field: Field;
  readonly kind: ControlKind;
  readonly label: string;
  readonly isOptional: boolean;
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

/** The controls that pages are made of. The pages' templates decide what to show, and a kit how. */
export interface UiKit {
  readonly imports: ImportSigns;
  /** The source of the class that works these controls in specs. */
  readonly pageDriver: string;
  button(content: string, attributes: string, emphasis?: Emphasis): string;
  /** A link that looks like a button. */
  link(content: string, attributes: string, emphasis?: Emphasis): string;
  search(list: string): string;
  filter(view: FilterView): string;
  table(view: TableView): string;
  paginator(pages: string): string;
  field(view: FieldView): string;
}
