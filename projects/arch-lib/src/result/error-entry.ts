export type Json = Partial<Record<string, unknown>>;

export function isText(value: unknown): value is string {
  return typeof value === 'string' && value !== '';
}

export function firstText(...values: unknown[]): string | undefined {
  return values.find(isText);
}

/** The text of one of a server's errors, by whichever name its framework gives it. */
export function messageOf(entry: unknown): string | undefined {
  const { detail, reason, message, msg, defaultMessage, title } = Object(entry) as Json;
  return firstText(entry, detail, reason, message, msg, defaultMessage, title);
}

/** The keys that lead to the field that an error names. */
export function fieldOf(entry: Json): unknown[] {
  const { loc, field, path, propertyPath, property, param, name } = entry;
  const inResource = firstText((Object(entry['source']) as Json)['pointer']);
  const pointer = firstText(
    entry['pointer'],
    inResource?.replace(/^\/data(\/attributes|\/relationships|$)/, ''),
  );
  if (pointer !== undefined) return keysOfPointer(pointer);
  // FastAPI starts with the part of the request, such as "body".
  if (Array.isArray(loc)) return loc.slice(1);
  return [field ?? path ?? propertyPath ?? property ?? param ?? name].flat();
}

/** The dotted name of a field. It is empty for the keys that stand for a whole record. */
export function fieldName(keys: readonly unknown[]): string {
  return keys
    .filter((key) => typeof key !== 'object')
    .join('.')
    .replace(/\[(\d+)\]/g, '.$1')
    .replace(/^\$?\.|^(\$|base)$|(^|\.)(non_field_errors|__all__|__root__)$/g, '');
}

function keysOfPointer(pointer: string): string[] {
  return decodeFragment(pointer)
    .replace(/^#?\/?/, '')
    .split('/')
    .map((key) => key.replace(/~1/g, '/').replace(/~0/g, '~'));
}

/** Only a pointer that is written as a URL's fragment is percent-encoded. */
function decodeFragment(pointer: string): string {
  try {
    return pointer.startsWith('#') ? decodeURIComponent(pointer) : pointer;
  } catch {
    return pointer;
  }
}
