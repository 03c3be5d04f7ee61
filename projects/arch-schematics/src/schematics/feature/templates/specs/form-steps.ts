import { code, type Fragment, literal, quote } from '../../../../code';
import type { Feature } from '../../model/feature';
import type { Mode } from '../../model/fields';
import { controlKind, type Input } from '../../model/inputs';
import { sampleOf, validSample } from '../../model/samples';

/** The steps that give an input a valid value, starting from a blank form or from the first sample. */
function enter({ field, path, domId }: Input, mode: Mode): Fragment {
  const kind = controlKind(field);
  const value = validSample(field, 2) ?? 'x';
  const text = quote(field.type === 'datetime' ? String(value).slice(0, 16) : String(value));
  const step = (id: string): string =>
    kind === 'checkbox' || kind === 'choices'
      ? `page.find('#${id}').click();`
      : `page.fill('${id}', ${text});`;
  if (kind === 'select')
    return `page.choose('${domId}', ${(field.values?.indexOf(value as string) ?? 0) + 1});`;
  if (!field.list) return step(domId);

  const startsFilled = mode === 'onUpdate' && !path[0].writeOnly;
  if (startsFilled)
    return kind !== 'choices' && field.maxItems !== 0 && path.length === 1 && step(`${domId}-0`);
  const rows = field[mode] === 'required' ? Math.min(field.minItems, 50) : 0;
  return Array.from({ length: rows }, (_, index) => step(`${domId}-${index}`));
}

/** The object for `patchValue` that makes the form valid, as the steps of `enter` would. */
export function validValues(feature: Feature, mode: Mode): string {
  const entries = inputsIn(feature, mode).map(({ field, path, control }) => {
    const sample = validSample(field, 2);
    const value = field.type === 'datetime' ? String(sample).slice(0, 16) : sample;
    if (!field.list) return `${control}: ${literal(value)},`;
    const startsFilled = mode === 'onUpdate' && !path[0].writeOnly;
    const length = field[mode] === 'required' && !startsFilled ? Math.min(field.minItems, 50) : 0;
    const items = field.values?.slice(0, length) ?? Array<unknown>(length).fill(value);
    return length > 0 && `${control}: ${literal(items)},`;
  });
  // Prettier keeps this line break. Without it, a second run would lay the call out anew.
  return code`{\n${entries}\n}`;
}

/** What `enter` leaves in a single input. */
export function entered(feature: Feature, field: Input['field'], mode: Mode): unknown {
  if (controlKind(field) !== 'checkbox') return validSample(field, 2);
  return !(mode === 'onCreate' ? field.default : sampleOf(feature, field, 0));
}

export function inputsIn({ inputs }: Feature, mode: Mode): Input[] {
  return inputs.filter((input) => input[mode] !== 'omitted');
}

export function sharesFiller(feature: Feature): boolean {
  return feature.modes.length < 2 || steps(feature, 'onCreate') === steps(feature, 'onUpdate');
}

export function filler(feature: Feature, mode: Mode): string {
  return mode === 'onCreate' || sharesFiller(feature) ? 'fillIn' : 'change';
}

/** The statements that fill in the whole form. None if it holds only lists that may stay as they are. */
export function steps(feature: Feature, mode: Mode): string {
  return code`${inputsIn(feature, mode).map((input) => enter(input, mode))}`;
}
