import { code } from '../../../../../../code';
import { text } from '../../../../model/text';
import { eachOption } from '../each-option';
import type { SelectView } from '../form-kit';

export function select(view: SelectView): string {
  const { binding, options } = view;
  const yesOrNo = code`
    <option [ngValue]="true">${text('Yes').content}</option>
    <option [ngValue]="false">${text('No').content}</option>
  `;
  const values = eachOption(view, (label) => `<option [ngValue]="option">${label}</option>`);
  return code`
    <select ${binding}>
      <option [ngValue]="null">—</option>
      ${options ? values : yesOrNo}
    </select>
  `;
}
