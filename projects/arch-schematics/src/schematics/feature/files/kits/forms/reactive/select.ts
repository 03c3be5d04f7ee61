import { code } from '../../../../../../code';
import type { SelectView } from '../form-kit';

export function select({ binding, options, labels }: SelectView): string {
  const yesOrNo = code`
    <option [ngValue]="true">Yes</option>
    <option [ngValue]="false">No</option>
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
