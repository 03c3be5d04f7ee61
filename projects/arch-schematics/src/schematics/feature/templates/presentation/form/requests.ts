import { code, commas, type Fragment, key, paragraphs } from '../../../../../code';
import { emptyValue } from '../../../model/empty-value';
import type { Feature } from '../../../model/feature';
import { type Field, type Mode, shapeOf } from '../../../model/fields';
import { controlKind, type Input } from '../../../model/inputs';
import { acceptsEmptyText, emptyKeepsValue, isPrefilled, originalValue } from './rules';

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
    return originalValue(feature, path);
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
      return `${key(field.name)}: ${fromInput(feature, input, mode, original)},`;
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

function fromInput(
  feature: Feature,
  input: Input,
  mode: Mode,
  original: (path: readonly Field[]) => string | undefined,
): string {
  const { field, path } = input;
  const value = `value.${input.control}`;
  const kind = controlKind(field);
  const required = input[mode] === 'required';
  const absent = input[mode] === 'nullable' ? 'null' : 'undefined';
  const before = field.type === 'datetime' && original(path);

  if (field.list) {
    const times = before
      ? `.map((entry, index) => toTimestamp(entry, ${before}?.[index]))`
      : '.map((entry) => toTimestamp(entry))';
    const items =
      value + (kind === 'number' ? '.map(Number)' : field.type === 'datetime' ? times : '');
    return required || field.minItems === 0 ? items : `${value}.length ? ${items} : ${absent}`;
  }
  if (field.type === 'datetime') {
    const timestamp = `toTimestamp(${commas(value, before)})`;
    return required ? timestamp : `${value} ? ${timestamp} : ${absent}`;
  }
  if (kind === 'checkbox') return value;
  if (kind !== 'text')
    return required ? `${value}!` : absent === 'null' ? value : `${value} ?? undefined`;
  if (mode === 'onUpdate' && emptyKeepsValue(feature, input) && acceptsEmptyText(field)) {
    return `${value} || (${original(path)} ? '' : undefined)`;
  }
  return required ? value : `${value} || ${absent}`;
}

/** The functions between a timestamp and a datetime-local input, if the form has one. */
export function timeConversions(feature: Feature): Fragment {
  const times = feature.inputs.filter(({ field }) => field.type === 'datetime');
  const toLocalTime = code`
    /** A timestamp as a datetime-local input holds it: in the user's time zone, to the minute. */
    function toLocalTime(timestamp: string | null | undefined): string {
      return timestamp ? formatDate(timestamp, "yyyy-MM-dd'T'HH:mm", 'en-US') : '';
    }
  `;
  const keeping = code`
    /** An unchanged input gives back the original, whose seconds it could not show. */
    function toTimestamp(localTime: string, original?: string | null): string {
      return original && toLocalTime(original) === localTime ? original : new Date(localTime).toISOString();
    }
  `;
  const plain = code`
    function toTimestamp(localTime: string): string {
      return new Date(localTime).toISOString();
    }
  `;
  const shows = times.some((input) => isPrefilled(feature, input) || input.field.list);
  return times.length > 0 && (shows ? paragraphs(toLocalTime, keeping) : plain);
}
