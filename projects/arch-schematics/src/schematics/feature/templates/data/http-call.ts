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
import { type Endpoint, keysOf, wrapped } from '../../model/endpoints';
import type { Feature } from '../../model/feature';

interface Call {
  readonly verb: string;
  /** The expression for the id, if that is not `id`. */
  readonly id?: string;
  readonly body?: string;
  /** The type of the data in the reply. Without one, the reply is ignored. */
  readonly reply?: string;
}

/** One request through `HttpClient`, with its reply taken out of any envelope. */
export function httpCall(
  feature: Feature,
  endpoint: Endpoint,
  { verb, id, body, reply }: Call,
): string {
  const { contentType, envelope } = endpoint;
  const options = commas(
    paramsOption(endpoint),
    contentType && `headers: { 'Content-Type': ${quote(contentType)} }`,
    // Read as text, an ignored reply cannot fail for not being JSON.
    !reply && `responseType: 'text'`,
  );
  const given = commas(urlOf(feature, endpoint, id), body, options && `{ ${options} }`);
  if (!reply) return `this.http.${verb}(${given}).pipe(map(() => undefined))`;
  if (!envelope) return `this.http.${verb}<${reply}>(${given})`;

  // Many APIs leave an empty list out.
  const isList = reply.endsWith('[]');
  const type = isList ? replyType([[keysOf(envelope), reply]]) : wrapped(envelope, reply);
  const data = isList
    ? `${read(envelope)} ?? []`
    : keysOf(envelope).reduce((o, k) => member(o, k), 'reply');
  return `this.http.${verb}<${type}>(${given}).pipe(map((reply) => ${data}))`;
}

export function paramsOption({ query = {} }: Endpoint, ...more: Fragment[]): Fragment {
  const fixed = Object.entries(query).map(([name, value]) => `${key(name)}: ${literal(value)}`);
  const params = commas(fixed, more);
  const [, lone] = /^\.\.\.\((.*)\)$/.exec(params) ?? [];
  return params && `params: ${lone ?? `{ ${params} }`}`;
}

/** Reads a place in `reply`, any step of which may be absent. */
export function read(place: Endpoint['envelope']): string {
  return keysOf(place).reduce(
    (owner, name, depth) => member(owner, name, { optional: depth > 0 }),
    'reply',
  );
}

/** The type of a reply that may hold the given types at the given places. */
export function replyType(places: readonly [readonly string[], string][]): string {
  const whole = places.find(([keys]) => keys.length === 0);
  if (whole) return whole[1];
  const properties = [...new Set(places.map(([[first]]) => first))].map((name) => {
    const below = places.filter(([[first]]) => first === name);
    return `${key(name)}?: ${replyType(below.map(([[, ...rest], type]) => [rest, type]))}`;
  });
  return `{ ${properties.join('; ')} }`;
}

export function urlOf(feature: Feature, { path }: Endpoint, id = 'id'): string {
  return path === sharedItemPath(feature) ? `this.urlOf(${id})` : spelledOut(path, id);
}

export function itemUrlMethod(feature: Feature): Fragment {
  const path = sharedItemPath(feature);
  return (
    path &&
    code`
      private urlOf(id: ${feature.id.itemType}): string {
        return ${spelledOut(path, 'id')};
      }
    `
  );
}

/** The path with an id that several methods use, if there is one. */
function sharedItemPath({ has, api: { endpoints } }: Feature): string | undefined {
  return [
    (has.get || has.watch) && endpoints.get.path,
    has.update && endpoints.update.path,
    has.delete && endpoints.delete.path,
  ]
    .filter((path) => path !== false)
    .find((path, index, all) => path.includes('{id}') && all.lastIndexOf(path) > index);
}

function spelledOut(path: string, id: string): string {
  const rest = path.split('{id}').map(inBackticks).join(`\${encodeURIComponent(${id})}`);
  return path ? `\`\${this.baseUrl}${rest}\`` : 'this.baseUrl';
}
