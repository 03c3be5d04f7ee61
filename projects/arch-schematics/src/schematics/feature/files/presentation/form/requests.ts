import { code, commas, type Fragment, key } from '../../../../../code';
import { emptyValue } from '../../../model/empty-value';
import type { Feature } from '../../../model/feature';
import { type Field, type Mode, shapeOf } from '../../../model/fields';
import type { Input } from '../../../model/inputs';
import { storedValue } from '../../kits/forms/values';
import { type Before, sentValue } from './sent-value';

interface RequestFunction {
  readonly name: string;
  readonly source: string;
  /** Whether it takes the entity being edited as its second argument. */
  readonly takesEntity: boolean;
}

/** The request that is being written. */
interface Request {
  readonly feature: Feature;
  readonly mode: Mode;
  /** The value at a path before the edit. Asking for one makes the function take the entity. */
  before(path: readonly Field[]): Before;
}

/** The function that turns a valid form's value into a request. */
export function requestFunction(feature: Feature, mode: Mode): RequestFunction {
  const { names, requestTypes, fields } = feature;
  let takesEntity = false;
  const before = (path: readonly Field[]) => (): string | undefined => {
    if (mode === 'onCreate' || path[0].writeOnly) return undefined;
    takesEntity = true;
    return storedValue(names.one, path, true);
  };
  const properties = fields.map((field) => property({ feature, mode, before }, [field]));

  const name = `to${requestTypes[mode]}`;
  const entity = takesEntity && `${names.one}?: ${names.Entity}`;
  const source = code`
    /** Reads the value of a form that is valid. */
    export function ${name}(${commas(`value: ${names.Stem}FormValue`, entity)}): ${requestTypes[mode]} {
      return {
        ${properties}
      };
    }
  `;
  return { name, source, takesEntity };
}

/** `title: value.title,` */
function property(request: Request, path: readonly Field[]): Fragment {
  const value = valueAt(request, path);
  return value && `${key(path[path.length - 1].name)}: ${value},`;
}

function valueAt(request: Request, path: readonly Field[]): string | false {
  const { feature, mode } = request;
  const field = path[path.length - 1];
  // Inside a nested object that is sent back, a read-only value has to be taken out.
  if (field[mode] === 'omitted') return path.length > 1 && mode === 'onUpdate' && 'undefined';

  const input = firstInputUnder(request, path);
  if (!input) return uneditedValue(request, path);
  if (input.field !== field) return nestedObject(request, path);
  return sentValue(feature, input, mode, request.before(path));
}

/** `{ ...order?.address, street: value.addressStreet }` */
function nestedObject(request: Request, path: readonly Field[]): string {
  const kept = request.before(path)();
  const children = shapeOf(request.feature, path[path.length - 1])?.fields;
  return code`
    {
      ${kept && `...${kept},`}
      ${children?.map((child) => property(request, [...path, child]))}
    }
  `;
}

/** `order?.extras ?? {}`: an update keeps what is there, and a new entity gets a blank if it needs one. */
function uneditedValue(request: Request, path: readonly Field[]): string | false {
  const field = path[path.length - 1];
  const presence = field[request.mode];
  if (presence === 'optional' || (presence === 'nullable' && field.optional)) return false;
  const kept = request.before(path)();
  const blank = presence === 'nullable' ? 'null' : emptyValue(request.feature, field);
  return kept ? `${kept} ?? ${blank}` : blank;
}

function firstInputUnder({ feature, mode }: Request, path: readonly Field[]): Input | undefined {
  return feature.inputs.find(
    (input) =>
      input[mode] !== 'omitted' && path.every((field, depth) => input.path[depth] === field),
  );
}
