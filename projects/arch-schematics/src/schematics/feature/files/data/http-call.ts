import {
  code,
  commas,
  type Fragment,
  inBackticks,
  key,
  literal,
  member,
  quote,
} from '../../../../code';
import { polledBy } from '../../../../spec/operation-kinds';
import { type Endpoint, keysOf } from '../../model/endpoints';
import type { Feature } from '../../model/feature';
import type { Field } from '../../model/fields';
import { isOnRecord } from '../../model/operations';

/** The expressions that fill a path. */
export interface PathValues {
  readonly id?: string;
  /** The variable that holds the parents, and in a nested feature the id too. */
  readonly owner?: string;
  /** Further fields that `owner` holds. */
  readonly inputs?: readonly Field[];
}

interface Call {
  readonly url: string;
  readonly body?: string;
  readonly params?: Fragment;
  /** The operator that reads the reply. Without one, the reply is ignored. */
  readonly reader?: string;
  /** The expression for an object of further headers. */
  readonly headers?: string;
  /** Whether the record in the reply gets the reply's ETag. */
  readonly keepsETag?: boolean;
  /** The record whose ETag stays if the reply has none. */
  readonly before?: Fragment;
  readonly options?: Fragment;
  /** An operator that comes last. */
  readonly then?: Fragment;
}

/** One request through `HttpClient`. */
export function httpCall(endpoint: Endpoint, call: Call): string {
  const { url, body, headers, params = paramsObject(endpoint) } = call;
  const keepsETag = call.keepsETag && call.reader;
  const reader = keepsETag ? `withETag(${commas(call.reader, call.before)})` : call.reader;
  const options = commas(
    params && `params: ${code`${params}`}`,
    headersOption(endpoint, headers),
    keepsETag && "observe: 'response'",
    call.options,
    // Read as text, an ignored reply cannot fail for not being JSON.
    !reader && `responseType: 'text'`,
  );
  const takesBody = !['GET', 'DELETE'].includes(endpoint.verb);
  const given = commas(url, takesBody && (body ?? 'null'), options && `{ ${options} }`);
  return `this.http.${endpoint.verb.toLowerCase()}(${given}).pipe(${commas(reader ?? 'map(() => undefined)', call.then)})`;
}

function headersOption({ contentType }: Endpoint, more?: string): Fragment {
  if (!contentType) return more && `headers: ${more}`;
  const others = more?.startsWith('{') ? more.slice(1, -1) : more && `...${more}`;
  return `headers: { ${commas(`'Content-Type': ${quote(contentType)}`, others)} }`;
}

/** The mapping's operator for a reply, as in `bookMapping.list({ at: 'results' })`. */
export function reader(
  feature: Feature,
  method: 'one' | 'list' | 'saved',
  { envelope }: Endpoint,
  { sent, parent }: { sent?: string; parent?: string },
): string {
  const options = commas(
    placeOption('at', envelope),
    feature.parents.length > 0 && parent && (parent === 'parent' ? parent : `parent: ${parent}`),
  );
  return `${feature.names.mapping}.${method}(${commas(sent, options && `{ ${options} }`)})`;
}

export function placeOption(name: string, place: Endpoint['envelope']): Fragment {
  const keys = keysOf(place);
  return keys.length > 0 && `${name}: ${literal(keys.length === 1 ? keys[0] : keys)}`;
}

/** An endpoint's fixed query parameters, less any of the same name as one of `more`, and those. */
export function paramsObject(
  { query = {} }: Endpoint,
  more: ReadonlyMap<string, string> = new Map(),
): Fragment {
  const fixed = Object.entries(query).map(([name, value]) => [name, literal(value)] as const);
  const entries = [...new Map([...fixed, ...more])].map(([name, value]) =>
    name === value && key(name) === name ? value : `${key(name)}: ${value}`,
  );
  return entries.length > 0 && `{ ${commas(entries)} }`;
}

/** The query parameter and the value of each parent that the list's path does not hold. */
export function parentParams({ parents, api }: Feature, owner: string): Map<string, string> {
  return new Map(
    parents
      .filter(({ name }) => !api.endpoints.getList.path.includes(`{${name}}`))
      .map(({ name }) => [api.list.filters.get(name) ?? name, member(owner, name)]),
  );
}

export function urlOf(feature: Feature, { path }: Endpoint, values: PathValues): string {
  if (path !== sharedItemPath(feature)) return spelledOut(feature, path, values);
  return `this.urlOf(${feature.parents.length > 0 ? values.owner : values.id})`;
}

export function itemUrlMethod(feature: Feature): Fragment {
  const { name, type, id } = feature.recordKey;
  const path = sharedItemPath(feature);
  return (
    path &&
    code`
      private urlOf(${name}: ${type}): string {
        return ${spelledOut(feature, path, { id, owner: name })};
      }
    `
  );
}

/** The path with an id that several methods use, if there is one. */
function sharedItemPath({ operations }: Feature): string | undefined {
  // A stream and the read that it repeats make their request in one place.
  const byRequest = new Map(
    operations
      .filter(isOnRecord)
      .map((each) => [polledBy(each) ?? each.method, each.endpoint.path]),
  );
  return [...byRequest.values()].find(
    (path, index, all) => path.includes('{id}') && all.lastIndexOf(path) > index,
  );
}

export function spelledOut(
  { parents }: Pick<Feature, 'parents'>,
  path: string,
  { id, owner = '', inputs = [] }: PathValues,
  base = 'this.baseUrl',
): string {
  const values = new Map(
    [...parents, ...inputs].map(({ name }) => [`{${name}}`, member(owner, name)]),
  );
  if (id) values.set('{id}', id);
  // Names of parents are plain words, which escaping leaves as they are.
  const rest = inBackticks(path).replace(/\{[\w-]+\}/g, (mark) => {
    const value = values.get(mark);
    return value ? `\${encodeURIComponent(${value})}` : mark;
  });
  return path ? `\`\${${base}}${rest}\`` : base;
}
