import { code, type Fragment } from '../../../../../../code';
import { isProse } from '../../../../model/display';
import type { Field } from '../../../../model/fields';
import { text } from '../../../../model/text';
import { eachOption } from '../../forms/each-option';
import { inputAttributes } from '../input-attributes';
import type { FieldView } from '../ui-kit';

/** The tags of the app's shared components. */
export interface FieldTags {
  readonly picker: string;
  readonly rows: string;
}

export function field(view: FieldView, tags: FieldTags): string {
  if (view.rowBinding) return rows(view, view.rowBinding, tags.rows);
  const { binding, control, requiredMark } = view;
  const label = view.label.content;
  switch (view.kind) {
    case 'picker':
      return picker(view, tags.picker);
    case 'checkbox':
      return checkbox(view, label);
    case 'select':
    case 'choices':
      return formField(label, select(view), control);
    default:
      return formField(label, entry(view.field, code`${binding} ${requiredMark}`), control);
  }
}

function formField(label: string, element: string, control: string | undefined): string {
  return code`
    <mat-form-field>
      <mat-label>${label}</mat-label>
      ${element}
      ${control && `<mat-error>{{ ${errorOf(control)} }}</mat-error>`}
    </mat-form-field>
  `;
}

function entry(edited: Field, attributes: string): string {
  if (isProse(edited)) return `<textarea matInput ${attributes} rows="4"></textarea>`;
  return `<input matInput ${inputAttributes(edited)} ${attributes} />`;
}

function select(view: FieldView): string {
  const { kind, binding, requiredMark, isAlwaysRequired, options } = view;
  const yesOrNo = code`
    <mat-option [value]="true">${text('Yes').content}</mat-option>
    <mat-option [value]="false">${text('No').content}</mat-option>
  `;
  const values = eachOption(view, (label) => `<mat-option [value]="option">${label}</mat-option>`);
  return code`
    <mat-select ${binding} ${kind === 'choices' && 'multiple'} ${requiredMark}>
      ${kind === 'select' && !isAlwaysRequired && '<mat-option [value]="null">—</mat-option>'}
      ${options ? values : yesOrNo}
    </mat-select>
  `;
}

/** A checkbox has no form field around it, so its error is tied to it by hand. */
function checkbox({ binding, control = '', id }: FieldView, label: string): string {
  return code`
    <div>
      <mat-checkbox ${binding} aria-describedby="${id}-error">
        ${label}
      </mat-checkbox>
      <mat-error id="${id}-error" class="arch-message">
        {{ ${errorOf(control)} }}
      </mat-error>
    </div>
  `;
}

function picker(view: FieldView, tag: string): string {
  const { label, binding, control, lookup, requiredMark } = view;
  return code`
    <${tag} ${label.attribute('label')} ${binding} [lookup]="${lookup}" ${view.field.list && 'multiple'} ${requiredMark} ${errorInput(control)} />
  `;
}

function rows(view: FieldView, binding: string, tag: string): string {
  const { field: edited, label, control, id, native, rowRequiredMark } = view;
  const errorId = `'${id}-error-' + index`;
  const box = code`
    <ng-template let-row let-label="label" let-index="index">
      <div>
        <mat-checkbox ${binding} [aria-describedby]="${errorId}">
          {{ label }}
        </mat-checkbox>
        <mat-error [id]="${errorId}" class="arch-message">
          {{ ${errorOf('row')} }}
        </mat-error>
      </div>
    </ng-template>
  `;
  const input = code`
    <ng-template let-row let-label="label">
      ${formField('{{ label }}', entry(edited, code`${binding} ${rowRequiredMark}`), 'row')}
    </ng-template>
  `;
  return code`
    <${tag} ${label.attribute('label')} [array]="${control}" ${native.rows(edited)} ${errorInput(control)}>
      ${view.kind === 'checkbox' ? box : input}
    </${tag}>
  `;
}

function errorInput(control: string | undefined): Fragment {
  return control && `[error]="${errorOf(control)}"`;
}

function errorOf(control: string): string {
  return `vm.save.errorOf(${control})`;
}
