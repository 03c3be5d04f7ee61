import { code, type Fragment, quote } from '../../../../code';
import type { Scalar } from '../../../../spec/field-kind';
import { type Feature, resolveTarget } from '../../model/feature';
import type { Field, Mode } from '../../model/fields';
import { controlKind, hasRows, type Input } from '../../model/inputs';
import { sampleId, sampleOf, validSample } from '../../model/samples';
import { inputsIn, neededItems, typedValue } from '../../model/valid-values';
import { valueLabel } from '../presentation/labels';
import { titleOf } from './page-spec';

/** The steps that give an input a valid value, starting from a blank form or from the first sample. */
function enter(feature: Feature, input: Input, mode: Mode): Fragment {
  const { field, path, label } = input;
  if (!field.list) return step(feature, field, label, typedValue(field));
  if (!hasRows(input))
    return neededItems(input, mode).map((item) => step(feature, field, label, item));

  const hasRowToChange =
    mode === 'onUpdate' && !path[0].writeOnly && field.maxItems !== 0 && path.length === 1;
  const items = hasRowToChange ? [typedValue(field)] : neededItems(input, mode);
  return items.map((item, index) => step(feature, field, `${label} ${index + 1}`, item));
}

function step(feature: Feature, field: Field, label: string, value: Scalar): string {
  const option = (): string => quote(typeof value === 'boolean' ? 'Yes' : valueLabel(field, value));
  switch (controlKind(field)) {
    case 'checkbox':
      return `await page.toggle(${quote(label)});`;
    case 'choices':
    case 'select':
      return `await page.choose(${quote(label)}, ${option()});`;
    case 'picker':
      return pick(feature, field, label, value);
    default:
      return `await page.fill(${quote(label)}, ${quote(String(value))});`;
  }
}

function pick(feature: Feature, field: Field, label: string, id: Scalar): string {
  const target = field.target && resolveTarget(feature, field.target);
  const sample = id === sampleId(field, 0) ? 'first' : 'second';
  const name = titleOf(target ?? feature, sample);
  // Without a list to choose from, the picker finds a record by its id.
  const typing = !target?.sources.list && `await page.fill(${quote(label)}, '${id}');`;
  return code`
    ${typing}
    await page.pick(${quote(label)}, ${name});
  `;
}

/** What `enter` leaves in a single input. */
export function entered(feature: Feature, field: Field, mode: Mode): unknown {
  if (controlKind(field) !== 'checkbox') return validSample(field, 2);
  return !(mode === 'onCreate' ? field.default : !field.writeOnly && sampleOf(feature, field, 0));
}

export function sharesFiller(feature: Feature): boolean {
  return feature.modes.length < 2 || steps(feature, 'onCreate') === steps(feature, 'onUpdate');
}

export function filler(feature: Feature, mode: Mode): string {
  return mode === 'onCreate' || sharesFiller(feature) ? 'fillIn' : 'change';
}

/** The statements that fill in the whole form. None if it holds only lists that may stay as they are. */
export function steps(feature: Feature, mode: Mode): string {
  return code`${inputsIn(feature, mode).map((input) => enter(feature, input, mode))}`;
}
