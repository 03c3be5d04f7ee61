import { code } from '../../../../../code';
import type { SelectView } from './form-kit';

/** The loop over an enum's values, and over those that the control holds and the enum lacks. */
export function eachOption(
  { control, options, labels }: SelectView,
  option: (label: string) => string,
): string {
  const label = control ? `option | archLabel: ${labels}` : `${labels}[option]`;
  return code`
    @for (option of ${options}${control && ` | archIncluding: ${control}`}; track option) {
      ${option(`{{ ${label} }}`)}
    }
  `;
}
