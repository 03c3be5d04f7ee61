/** Turns a value of your own into text and back. `parse` gives `undefined` for text that is not one. */
export interface ParamCodec<T> {
  parse(text: string): T | undefined;
  format(value: T): string;
}

/** A param's type: a name, a list of the allowed words, or a codec. */
export type ParamType = 'string' | 'number' | 'boolean' | readonly string[] | ParamCodec<unknown>;

/** A query param may also be repeated: `{ list: 'string' }`. */
export type QueryParamType = ParamType | { readonly list: ParamType };

/** The type of the values of a `ParamType`. */
export type ParamValue<T> = T extends 'number'
  ? number
  : T extends 'boolean'
    ? boolean
    : T extends readonly (infer Word)[]
      ? Word
      : T extends { parse(text: string): infer Value }
        ? Exclude<Value, undefined>
        : T extends { readonly list: infer Item }
          ? readonly ParamValue<Item>[]
          : string;

const DECIMAL = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/;

export function parseParam(type: ParamType, text: string): unknown {
  if (type === 'string') return text;
  if (type === 'boolean') return text === 'true' ? true : text === 'false' ? false : undefined;
  if (type === 'number') {
    const value = Number(text);
    // A long id would be rounded to a neighbour's.
    const isRounded = /^-?\d+$/.test(text) && !Number.isSafeInteger(value);
    return DECIMAL.test(text) && Number.isFinite(value) && !isRounded ? value : undefined;
  }
  if (!('parse' in type)) return type.includes(text) ? text : undefined;
  try {
    return type.parse(text);
  } catch {
    return undefined;
  }
}

/** Throws for a value that would not come back from the URL. */
export function formatParam(name: string, type: ParamType, value: unknown): string {
  const isMissing = value === undefined || value === null;
  const isCodec = typeof type === 'object' && 'format' in type;
  const text = isCodec && !isMissing ? type.format(value) : String(value);
  if (!isMissing && parseParam(type, text) !== undefined) return text;
  throw new Error(`arch-lib: ${text} is not a valid value for the route param "${name}".`);
}

export function parseQueryParam(
  type: QueryParamType,
  found: string | string[] | undefined,
): unknown {
  if (found === undefined) return undefined;
  const texts = [found].flat();
  if (!isList(type)) return parseParam(type, texts[0]);
  return texts.map((text) => parseParam(type.list, text)).filter((value) => value !== undefined);
}

export function formatQueryParam(
  name: string,
  type: QueryParamType,
  value: unknown,
): string | string[] {
  if (!isList(type)) return formatParam(name, type, value);
  return (value as unknown[]).map((item) => formatParam(name, type.list, item));
}

function isList(type: QueryParamType): type is { readonly list: ParamType } {
  return typeof type === 'object' && 'list' in type;
}
