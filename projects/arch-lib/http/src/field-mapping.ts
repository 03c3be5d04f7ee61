import { isObject, type Json, type BodyPath, valuesAt, without } from './body-path';
import { withoutZone, withZone } from './zoneless-time';

/**
 * How one field differs between the app and its API. For a list, it holds for each item.
 *
 * @example
 * const roomId: FieldMapping = { readFrom: ['room', 'id'] };
 */
export interface FieldMapping {
  /** Where replies hold the value, if not under the field's name. */
  readonly readFrom?: BodyPath;
  /** Replies hold a URL that ends in the value. */
  readonly readAs?: 'link';
  /** The type that the app has for it, where replies may have the other. */
  readonly type?: 'string' | 'number';
  /** The API has `''` for no value. The app has `undefined` or, with `'null'`, `null`. */
  readonly blank?: true | 'null';
  /** The API's times have no zone, and mean UTC or the time where the user is. */
  readonly timeZone?: 'utc' | 'local';
  /** The values of a nested object that requests must not hold. */
  readonly unsent?: readonly BodyPath[];
  /** Gives what requests hold for an id. */
  readonly send?: (id: string | number) => unknown;
}

export function readField(record: Json, name: string, mapping: FieldMapping): unknown {
  const found = valuesAt(record, mapping.readFrom ?? name);
  // Some servers answer a write in the shape of its request.
  const value = found === undefined && !isObject(record[name]) ? record[name] : found;
  if (value === '' && mapping.blank) return mapping.blank === 'null' ? null : undefined;
  return eachOf(value, (item) => readItem(item, mapping));
}

export function writeField(value: unknown, mapping: FieldMapping): unknown {
  const { blank, timeZone, send, unsent } = mapping;
  if (unsent) return unsent.reduce(without, value);
  if (value === undefined && blank) return '';
  return eachOf(value, (item) => {
    if (timeZone) return withoutZone(String(item), timeZone);
    return send ? send(item) : item;
  });
}

function readItem(item: string | number, { readAs, type, timeZone }: FieldMapping): unknown {
  if (timeZone) return withZone(String(item), timeZone);
  const value = readAs === 'link' ? endOfLink(String(item)) : item;
  if (type === 'number') return isNaN(Number(value)) ? undefined : Number(value);
  return type === 'string' ? String(value) : value;
}

/** HAL ends a link with a template such as `{?projection}`, and Django REST with a slash. */
function endOfLink(link: string): string {
  const path = link.split(/[{?#]/)[0].replace(/\/$/, '');
  const segment = path.slice(path.lastIndexOf('/') + 1);
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

function eachOf(value: unknown, convert: (item: string | number) => unknown): unknown {
  if (Array.isArray(value)) return value.map((item) => eachOf(item, convert));
  return typeof value === 'string' || typeof value === 'number' ? convert(value) : value;
}
