import { code, commas, type Fragment, key } from '../../../../../code';
import { emptyValue } from '../../../model/empty-value';
import type { Feature } from '../../../model/feature';
import { type Field, type Mode, shapeOf } from '../../../model/fields';
import { controlKind, type Input } from '../../../model/inputs';
import { acceptsEmptyText, isLeftOutWhenEmpty } from '../../../model/rules';
import { mayBeUntouched, storedValue } from '../../kits/forms/values';

interface RequestFunction {
  readonly name: string;
  readonly source: string;
  /** Whether it takes the entity being edited as its second argument. */
  readonly takesEntity: boolean;
}

/** The function that turns a valid form's value into a request. */
export function requestFunction(feature: Feature, mode: Mode): RequestFunction {
  const { names, requestTypes, inputs } = feature;
  let takesEntity = false;
  const original = (path: readonly Field[]): string | undefined => {
    if (mode === 'onCreate' || path[0].writeOnly) return undefined;
    takesEntity = true;
    return storedValue(names.one, path, true);
  };
  const inputsUnder = (path: readonly Field[]): Input[] =>
    inputs.filter(
      (input) =>
        input[mode] !== 'omitted' && path.every((field, depth) => input.path[depth] === field),
    );

  const property = (path: readonly Field[]): Fragment => {
    const field = path[path.length - 1];
    const [input] = inputsUnder(path);
    // Inside a nested object that is sent back, a read-only value has to be taken out.
    if (field[mode] === 'omitted')
      return path.length > 1 && mode === 'onUpdate' && `${key(field.name)}: undefined,`;
    if (input?.field === field)
      return `${key(field.name)}: ${fromInput(feature, input, mode, () => original(path))},`;
    if (input) {
      const kept = original(path);
      return code`
        ${key(field.name)}: {
          ${kept && `...${kept},`}
          ${shapeOf(feature, field)?.fields.map((child) => property([...path, child]))}
        },
      `;
    }
    // No control edits it. An update keeps what is there; a new entity needs a blank if it needs any.
    if (field[mode] === 'optional' || (field[mode] === 'nullable' && field.optional)) return false;
    const kept = original(path);
    const blank = field[mode] === 'nullable' ? 'null' : emptyValue(feature, field);
    return `${key(field.name)}: ${kept ? `${kept} ?? ${blank}` : blank},`;
  };

  const properties = feature.fields.map((field) => property([field]));
  const name = `to${requestTypes[mode]}`;
  const source = code`
    /** Reads the value of a form that is valid. */
    export function ${name}(${commas(`value: ${names.Stem}FormValue`, takesEntity && `${names.one}?: ${names.Entity}`)}): ${requestTypes[mode]} {
      return {
        ${properties}
      };
    }
  `;
  return { name, source, takesEntity };
}

/** The expression for what a request carries for an input. `stored` gives the value before the edit. */
function fromInput(
  feature: Feature,
  input: Input,
  mode: Mode,
  stored: () => string | undefined,
): string {
  const { field } = input;
  const value = `value.${input.control}`;
  const kind = controlKind(field);
  const isRequired = input[mode] === 'required';
  const absent = (): string => absentValue(feature, input, mode, stored);

  if (field.list) {
    const items = itemsOf(field, value, stored);
    const isAlwaysSent = isRequired || (field.minItems === 0 && !field.writeOnly);
    return isAlwaysSent ? items : `${value}.length ? ${items} : ${absent()}`;
  }
  if (field.type === 'datetime') {
    const timestamp = `toTimestamp(${commas(value, stored())})`;
    return isRequired ? timestamp : `${value} ? ${timestamp} : ${absent()}`;
  }
  if (kind === 'text') return isRequired ? value : `${value} || ${absent()}`;
  if (kind === 'checkbox' && !mayBeUntouched(field)) return value;
  if (isRequired) return kind === 'checkbox' ? `${value} ?? false` : `${value}!`;
  return absent() === 'null' ? value : `${value} ?? ${absent()}`;
}

function itemsOf(field: Field, value: string, stored: () => string | undefined): string {
  if (controlKind(field) === 'number') return `${value}.map(Number)`;
  if (field.type !== 'datetime') return value;
  const before = stored();
  return before
    ? `${value}.map((entry, index) => toTimestamp(entry, ${before}?.[index]))`
    : `${value}.map((entry) => toTimestamp(entry))`;
}

/** What an empty input sends. It must empty a value that was there, and not invent one that was not. */
function absentValue(
  feature: Feature,
  input: Input,
  mode: Mode,
  stored: () => string | undefined,
): string {
  const { field } = input;
  if (input[mode] === 'nullable') {
    const before = field.optional && stored();
    if (before) return `(${before} === undefined ? undefined : null)`;
    return field.optional ? 'undefined' : 'null';
  }
  const isEmptied = !field.list && isLeftOutWhenEmpty(feature, input) && acceptsEmptyText(field);
  const before = isEmptied && stored();
  return before ? `(${before} ? '' : undefined)` : 'undefined';
}
