import type { FieldErrors } from 'arch-lib';
import type { FormPart } from './form-adapter';

/** How the API names a form's fields. */
export interface ApiNaming {
  /** The API's names for the fields that it calls otherwise, by their dotted path in the form. */
  readonly apiNames?: Readonly<Record<string, string>>;
  /** The property that the request wraps the fields in, such as `ticket` for `ticket.title`. */
  readonly envelope?: string;
}

export interface Placement {
  readonly placed: { path: readonly string[]; message: string }[];
  /** `field` is empty for a message about the record as a whole. */
  readonly unplaced: { field: string; message: string }[];
}

/** What frameworks put before a field's name. Any other word may be a nested object's name. */
const ENVELOPES = ['data', 'attributes', 'body', 'request', 'input', 'payload', 'dto', 'model'];
const WHOLE_RECORD = ['', 'base', 'nonfielderrors', 'all'];

/** Finds the field that each of the server's messages is about. */
export function placeErrors(
  errors: FieldErrors,
  parts: readonly FormPart[],
  naming: ApiNaming,
): Placement {
  const fields = parts.filter(({ kind, isEnabled }) => kind !== 'group' && isEnabled);
  const byField = new Map<FormPart, string[]>();
  const unplaced: Placement['unplaced'] = [];

  for (const [name, messages] of Object.entries(errors)) {
    const readings = readingsOf(name, naming.envelope);
    const field = readings.map((keys) => fieldAt(keys, fields, naming)).find(Boolean);
    if (field) byField.set(field, [...(byField.get(field) ?? []), ...messages]);
    if (!field || isOffThePage(field, parts)) {
      const isGeneral = readings.some((keys) => WHOLE_RECORD.includes(plain(keys.join(''))));
      unplaced.push(...messages.map((message) => ({ field: isGeneral ? '' : name, message })));
    }
  }
  const placed = [...byField]
    .map(([{ path }, messages]) => ({ path, message: [...new Set(messages)].join(' ') }))
    .filter(({ message }) => message);
  return { placed, unplaced };
}

/** A form with no page at all, as in a ViewModel's spec, is read by its fields. */
function isOffThePage({ isShown, path }: FormPart, parts: readonly FormPart[]): boolean {
  const shown = parts.filter((part) => part.isShown);
  const isInField = (part: FormPart): boolean =>
    path.every((key, depth) => part.path[depth] === key);
  return isShown === false && shown.length > 0 && !shown.some(isInField);
}

/** The keys in a name as it stands, and then without each envelope around it. */
function readingsOf(name: string, envelope = ''): string[][] {
  const envelopes = [...ENVELOPES, ...keysOf(envelope).map(plain)];
  // A message about an item, such as tags[0], goes to its list.
  let keys = keysOf(name.replace(/(\[\d+\]|\.\d+)+$/, ''));
  const readings = [keys];
  while (keys.length && envelopes.includes(plain(keys[0]))) readings.push((keys = keys.slice(1)));
  return readings;
}

function fieldAt(
  keys: readonly string[],
  fields: readonly FormPart[],
  { apiNames = {} }: ApiNaming,
): FormPart | undefined {
  const wanted = keys.join('.');
  const nameOf = ({ path }: FormPart): string => {
    const own = path.join('.');
    return Object.hasOwn(apiNames, own) ? apiNames[own] : own;
  };
  const spelledLike = (name: string): FormPart | undefined =>
    fields.find((field) => plain(nameOf(field)) === plain(name));
  return (
    fields.find((field) => nameOf(field) === wanted) ??
    spelledLike(wanted) ??
    // Some servers name the relation, "project", where the request has its id.
    (wanted ? spelledLike(`${wanted}Id`) : undefined)
  );
}

function keysOf(name: string): string[] {
  return name.split(/[.[\]]/).filter((key) => key && key !== '$');
}

/** The same for `postCode`, `PostCode`, `post_code` and `post-code`. */
function plain(name: string): string {
  return name.toLowerCase().replace(/[._-]/g, '');
}
