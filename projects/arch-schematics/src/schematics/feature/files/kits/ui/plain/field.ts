import { code } from '../../../../../../code';
import { isProse } from '../../../../model/display';
import type { Field } from '../../../../model/fields';
import { inputAttributes } from '../input-attributes';
import type { FieldView } from '../ui-kit';

export function field(view: FieldView): string {
  const { kind, binding, control, rowBinding, options, labels } = view;
  const label = view.label.attribute('label');
  if (kind === 'choices') {
    return `<arch-choices ${label} ${binding} [options]="${options}" [labels]="${labels}" />`;
  }
  if (rowBinding) {
    return code`
      <arch-rows ${label} [array]="${control}" ${view.native.rows(view.field)}>
        <ng-template let-row>
          ${entry(view.field, rowBinding)}
        </ng-template>
      </arch-rows>
    `;
  }
  return code`
    <arch-field ${label} ${view.isOptional && 'optional'}>
      ${element(view)}
    </arch-field>
  `;
}

function element(view: FieldView): string {
  const { kind, binding, lookup } = view;
  switch (kind) {
    case 'picker':
      return code`<arch-picker ${binding} [lookup]="${lookup}" ${view.field.list && 'multiple'} />`;
    case 'select':
      return view.native.select(view);
    case 'checkbox':
      return entry(view.field, code`${binding} ${view.native.checkbox(view.field)}`);
    default:
      return entry(view.field, binding);
  }
}

function entry(edited: Field, binding: string): string {
  if (isProse(edited)) return `<textarea ${binding} rows="4"></textarea>`;
  return `<input ${inputAttributes(edited)} ${binding} />`;
}
