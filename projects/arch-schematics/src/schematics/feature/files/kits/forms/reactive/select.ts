import { code } from '../../../../../../code';
import { text } from '../../../../model/text';
import type { SelectView } from '../form-kit';

export function select({ binding, options, labels }: SelectView): string {
  const yesOrNo = code`
    <option [ngValue]="true">${text('Yes').content}</option>
    <option [ngValue]="false">${text('No').content}</option>
  `;
  const values = code`
    @for (option of ${options}; track option) {
      <option [ngValue]="option">{{ ${labels}[option] }}</option>
    }
  `;
  return code`
    <select ${binding}>
      <option [ngValue]="null">—</option>
      ${options ? values : yesOrNo}
    </select>
  `;
}
