import { code, commas, type Fragment, key, literal, member } from '../../../../code';
import { etagProperty } from '../../../../spec/lock';
import { wrapped } from '../../model/endpoints';
import type { Feature } from '../../model/feature';
import type { Mode } from '../../model/fields';
import { hasETags } from '../../model/lock';
import { alwaysPatched, createPathFields, patches, unsentOnUpdate } from '../../model/wire';
import { httpCall, reader, urlOf } from './http-call';
import { lockHeaders, versionProperty } from './http-lock';
import { mapsRequests } from './http-mapping';
import { withWholeRecords } from './http-whole-records';

/** What the body of a `create` or an `update` is made from. */
interface Write {
  readonly mode: Mode;
  /** The parameter that holds the id and the parents. */
  readonly owner: string;
  /** What to send, as the app has it. */
  readonly values: string;
  /** The properties of that which the API does not accept. */
  readonly unsent: readonly string[];
  /** What stands for the saved record if the reply is empty. */
  readonly saved: string;
}

/** `return this.http.post(this.baseUrl, draft).pipe(orderMapping.saved(draft));` */
export function createBody(feature: Feature): string {
  const unsent = [
    ...feature.parents.filter(({ inBody }) => !inBody.onCreate),
    ...feature.fields.filter(({ pathOnly }) => pathOnly),
  ].map(({ name }) => name);
  const values = unsent.length > 0 ? objectWithout(['draft'], unsent) : 'draft';
  return statements(feature, { mode: 'onCreate', owner: 'draft', values, unsent, saved: 'draft' });
}

export function updateBody(feature: Feature): string {
  return statements(feature, patches(feature) ? patch(feature) : put(feature));
}

/** `patchBody(order, changes)`: only what has changed. */
function patch(feature: Feature): Write {
  const { one } = feature.names;
  const always = alwaysPatched(feature).flatMap(({ name, isVersion }) => (isVersion ? [] : name));
  const options = always.length > 0 && `{ always: ${literal(always)} }`;
  const changed = `patchBody(${commas(one, 'changes', options)})`;
  const version = versionProperty(feature);
  const values = version ? objectWithout([changed], [], version) : changed;
  return { mode: 'onUpdate', owner: one, values, unsent: [], saved: `{ ...${one}, ...changes }` };
}

/** `{ ...order, ...changes }`: all that was loaded, so that nothing is lost. */
function put(feature: Feature): Write {
  const { one } = feature.names;
  const unsent = [...unsentOnUpdate(feature), ...(hasETags(feature) ? [etagProperty] : [])];
  const isRecordItself = unsent.length === 0 && !mapsRequests(feature);
  return {
    mode: 'onUpdate',
    owner: one,
    values: objectWithout([one, 'changes'], unsent, versionProperty(feature)),
    unsent,
    saved: isRecordItself ? 'body' : `{ ...${one}, ...changes }`,
  };
}

/** `{ ...draft, shopId: undefined }` */
function objectWithout(
  sources: readonly string[],
  unsent: readonly string[],
  more?: Fragment,
): string {
  const spread = sources.map((source) => `...${source}`);
  const removed = unsent.map((name) => `${key(name)}: undefined`);
  return `{ ${commas(spread, removed, more)} }`;
}

function statements(feature: Feature, write: Write): string {
  const { mode, values, unsent } = write;
  const mapped = mapsRequests(feature) ? `${feature.names.mapping}.write(${values})` : values;
  const body = mapped === 'draft' ? mapped : 'body';
  return code`
    ${unsent.length > 0 && '// What the API does not accept is set to undefined, which JSON leaves out.'}
    ${body !== mapped && `const body = ${mapped};`}
    return ${withWholeRecords(feature, mode, body, (whole) => request(feature, write, whole))};
  `;
}

/** `this.http.put(this.urlOf(order.id), body).pipe(orderMapping.saved(body))` */
function request(feature: Feature, { mode, owner, saved }: Write, body: string): string {
  const endpoint = feature.api.endpoints[mode === 'onCreate' ? 'create' : 'update'];
  const hasId = mode === 'onUpdate' || feature.id.onCreate !== 'omitted';
  const keyHeader = feature.idempotent ? "{ 'Idempotency-Key': idempotencyKey }" : undefined;
  return httpCall(endpoint, {
    url: urlOf(feature, endpoint, {
      id: hasId ? member(owner, feature.id.name) : undefined,
      owner,
      inputs: mode === 'onCreate' ? createPathFields(feature) : [],
    }),
    body: wrapped(endpoint.requestEnvelope, body),
    headers: mode === 'onCreate' ? keyHeader : lockHeaders(feature),
    keepsETag: hasETags(feature),
    before: mode === 'onUpdate' && owner,
    reader:
      endpoint.reply === 'none' ? undefined : reader(feature, 'saved', endpoint, { sent: saved }),
  });
}
