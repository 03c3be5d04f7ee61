import { FormArray, type FormControl, type ValidatorFn } from '@angular/forms';

export interface RowArrayOptions {
  /** How many rows it has at first, and after a reset. Default: 0. */
  readonly rows?: number;
  /** The validators of the list as a whole. */
  readonly validators?: ValidatorFn | ValidatorFn[];
}

interface UpdateOptions {
  onlySelf?: boolean;
  emitEvent?: boolean;
}

/** A `FormArray` that makes its own rows, and has as many as the value that it is given. */
export interface RowArray<T> extends FormArray<FormControl<T>> {
  /** Adds an empty row, as a change by the user. */
  addRow(): void;
  /** Removes a row, as a change by the user. */
  removeRow(index: number): void;
}

/**
 * Makes the control of a list of values, for `<arch-rows>`.
 *
 * @example
 * tags: rowArray(() => fb.control('', requiredText), { rows: 1, validators: Validators.required })
 */
export function rowArray<T>(
  createRow: () => FormControl<T>,
  options: RowArrayOptions = {},
): RowArray<T> {
  return new ResizingArray(createRow, options) as FormArray as RowArray<T>;
}

class ResizingArray extends FormArray {
  private readonly firstLength: number;

  constructor(
    private readonly createRow: () => FormControl,
    { rows = 0, validators }: RowArrayOptions,
  ) {
    super(
      Array.from({ length: rows }, () => createRow()),
      validators,
    );
    this.firstLength = rows;
  }

  addRow(): void {
    this.markAsDirty();
    this.push(this.createRow());
  }

  removeRow(index: number): void {
    this.markAsDirty();
    this.removeAt(index);
  }

  override setValue(value: unknown[], options?: UpdateOptions): void {
    this.resize(value.length);
    super.setValue(value, options);
  }

  override patchValue(value: unknown[] | null | undefined, options?: UpdateOptions): void {
    if (!value) return;
    this.resize(value.length);
    super.patchValue(value, options);
  }

  override reset(value?: unknown[] | null, options?: UpdateOptions): void {
    this.resize(value?.length ?? this.firstLength);
    super.reset(value ?? [], options);
  }

  private resize(length: number): void {
    const quietly = { emitEvent: false };
    const wasDisabled = this.disabled;
    while (this.length > length) this.removeAt(this.length - 1, quietly);
    while (this.length < length) {
      const row = this.createRow();
      // One enabled row would enable the whole list.
      if (wasDisabled) row.disable(quietly);
      this.push(row, quietly);
    }
  }
}
