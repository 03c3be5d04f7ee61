import type { Scalar } from '../../../spec/field-kind';
import { kindOf } from '../../../spec/field-types';
import type { Feature } from './feature';
import type { Field, Mode } from './fields';
import type { Input } from './inputs';
import { sampleId, validSample } from './samples';

export function inputsIn({ inputs }: Feature, mode: Mode): Input[] {
  return inputs.filter((input) => input[mode] !== 'omitted');
}

/** The inputs for which no valid value was found. A spec cannot save a form that needs one. */
export function inputsWithoutSample({ inputs }: Feature): Input[] {
  const needsMoreSamples = ({ type, minItems, list }: Field): boolean =>
    type === 'ref' && !!list && minItems > 2;
  return inputs.filter(
    ({ field }) => validSample(field, 2) === undefined || needsMoreSamples(field),
  );
}

/** A valid value as its control holds it. */
export function typedValue(field: Field): Scalar {
  const sample = validSample(field, 2) ?? 'x';
  return kindOf(field).conversion?.typed(sample) ?? sample;
}

/** The items that a list needs to be valid, starting from a blank form or from the first sample. */
export function neededItems({ field, path }: Input, mode: Mode): Scalar[] {
  const startsFilled = mode === 'onUpdate' && !path[0].writeOnly;
  const length = field[mode] === 'required' && !startsFilled ? Math.min(field.minItems, 50) : 0;
  const choices = field.type === 'ref' ? [sampleId(field, 0), sampleId(field, 1)] : field.values;
  return choices?.slice(0, length) ?? Array<Scalar>(length).fill(typedValue(field));
}

/** The values that make the form valid, each with its control's name. */
export function validValues(feature: Feature, mode: Mode): [string, Scalar | Scalar[]][] {
  return inputsIn(feature, mode).flatMap((input): [string, Scalar | Scalar[]][] => {
    const { field, control } = input;
    if (!field.list) return [[control, typedValue(field)]];
    const items = neededItems(input, mode);
    return items.length > 0 ? [[control, items]] : [];
  });
}
