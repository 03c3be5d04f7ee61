import { code, type Fragment, paragraphs } from '../../../../../code';
import type { Feature } from '../../../model/feature';
import { mayBeMissing } from '../../../model/fields';
import type { Input } from '../../../model/inputs';
import { isPrefilled } from '../../../model/rules';
import { formsOf } from '../../kits';
import { requestFunction } from './requests';
import { timeConversions } from './times';
import { blankValue, storedValue } from '../../kits/forms/values';

/** The form's controls, and the ways from an entity to their values and from those to a request. */
export function formFile(feature: Feature): string {
  const { modes, requestTypes } = feature;
  const oneType = requestTypes.onCreate === requestTypes.onUpdate;
  return paragraphs(
    formsOf(feature).declarations(feature),
    toFormValue(feature),
    (oneType ? modes.slice(-1) : modes).map((mode) => requestFunction(feature, mode).source),
    timeConversions(feature),
  );
}

/** Whether the form shows anything of the entity that it edits. */
export function showsEntity(feature: Feature): boolean {
  return feature.inputs.some((input) => isPrefilled(feature, input));
}

function toFormValue(feature: Feature): Fragment {
  const { Stem, Entity, one } = feature.names;
  return (
    showsEntity(feature) &&
    code`
      export function to${Stem}FormValue(${one}: ${Entity}): ${Stem}FormValue {
        return {
          ${feature.inputs.map((input) => `${input.control}: ${shownValue(feature, input)},`)}
        };
      }
    `
  );
}

function shownValue(feature: Feature, input: Input): string {
  const { field, path } = input;
  const blank = field.list ? '[]' : blankValue(field);
  if (!isPrefilled(feature, input)) return blank;

  const stored = storedValue(feature.names.one, path);
  const value = path.some(mayBeMissing) ? `${stored} ?? ${blank}` : stored;
  if (field.type !== 'datetime') return value;
  return field.list ? `(${value}).map(toLocalTime)` : `toLocalTime(${stored})`;
}
