import type { Feature } from '../../../model/feature';
import type { Input } from '../../../model/inputs';
import { requiredWhen } from '../../../model/rules';
import { storedValue } from './values';

/** Whether an input must be filled in, or the function in `create…Form` that decides it. */
export function requiredCondition(feature: Feature, input: Input): boolean | string {
  // Many servers answer with null for no value, whatever their description says.
  const isStored = `(${storedValue('stored()', input.path, true)} ?? null) !== null`;
  const conditions = {
    always: true,
    never: false,
    creating: '() => !editing',
    editing: '() => editing',
    stored: `() => ${isStored}`,
    creatingOrStored: `() => !editing || ${isStored}`,
  };
  return conditions[requiredWhen(feature, input)];
}
