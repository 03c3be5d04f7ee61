import { code, type Fragment, paragraphs } from '../../../../../code';
import type { Conversion } from '../../../../../spec/field-kind';
import { kindOf } from '../../../../../spec/field-types';
import type { Feature } from '../../../model/feature';
import { mayBeMissing } from '../../../model/fields';
import type { Input } from '../../../model/inputs';
import { isPrefilled } from '../../../model/rules';
import { formsOf } from '../../kits';
import { blankValue, storedValue } from '../../kits/forms/values';
import { requestFunction } from './requests';

/** The form's controls, and the ways from an entity to their values and from those to a request. */
export function formFile(feature: Feature): string {
  const { modes, requestTypes } = feature;
  const oneType = requestTypes.onCreate === requestTypes.onUpdate;
  return paragraphs(
    formsOf(feature).declarations(feature),
    toFormValue(feature),
    (oneType ? modes.slice(-1) : modes).map((mode) => requestFunction(feature, mode).source),
    conversions(feature),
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
  // ESLint finds `?? null` idle there. The submission takes a missing value for `null` anyway.
  const isAlwaysThere = !field.optional && !path.slice(0, -1).some(mayBeMissing);
  const hasFallback = path.some(mayBeMissing) && !(isAlwaysThere && blank === 'null');
  const value = hasFallback ? `${stored} ?? ${blank}` : stored;
  const convert = kindOf(field).conversion?.toControl;
  if (!convert) return value;
  // A server may send one value for a list.
  return field.list ? `[${value}].flat().map(${convert})` : `${convert}(${stored})`;
}

/** The functions for the inputs whose controls hold another text than their value. */
function conversions(feature: Feature): Fragment {
  const conversionOf = ({ field }: Input): Conversion | undefined => kindOf(field).conversion;
  const prefilled = feature.inputs.filter((input) => isPrefilled(feature, input)).map(conversionOf);
  return [...new Set(feature.inputs.map(conversionOf))].map(
    (each) => each?.source[prefilled.includes(each) ? 'both' : 'fromControl'],
  );
}
