import { code } from '../../../../../code';
import type { Feature } from '../../../model/feature';
import type { Input } from '../../../model/inputs';
import { onlyWhen } from '../../../model/rules';

/** The statements that disable the inputs which only the other mode's form has. */
export function disabledByMode(feature: Feature, disable: (input: Input) => string): string {
  const onlyFor = (mode: 'creating' | 'editing'): string =>
    code`${feature.inputs.filter((input) => onlyWhen(feature, input) === mode).map(disable)}`;
  const [whenEditing, whenCreating] = [onlyFor('creating'), onlyFor('editing')];
  return code`
    ${(whenEditing || whenCreating) && '// A disabled control is not validated, which is right for one that the page does not show.'}
    ${whenEditing && `if (editing) {\n${whenEditing}\n}`}
    ${whenCreating && `if (!editing) {\n${whenCreating}\n}`}
  `;
}
