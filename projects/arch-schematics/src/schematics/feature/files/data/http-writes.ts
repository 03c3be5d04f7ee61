import { code, commas, type Fragment, key, literal, member } from '../../../../code';
import { keysOf, wrapped } from '../../model/endpoints';
import type { Feature } from '../../model/feature';
import type { Mode } from '../../model/fields';
import {
  alwaysPatched,
  createPathFields,
  patches,
  sentFields,
  type SentRef,
  sentRef,
  unsentOnUpdate,
} from '../../model/wire';
import { httpCall, paramsObject, reader, spelledOut, urlOf } from './http-call';
import { mappingName, mapsRequests } from './http-mapping';

const leftOut = '// What the API does not accept is set to undefined, which JSON leaves out.';

export function createBody(feature: Feature): string {
  const unsent = [
    ...feature.parents.filter(({ inBody }) => !inBody.onCreate),
    ...feature.fields.filter(({ pathOnly }) => pathOnly),
  ].map(({ name }) => name);
  const values = unsent.length > 0 ? without(['...draft'], unsent) : 'draft';
  return code`
    ${unsent.length > 0 && leftOut}
    ${write(feature, 'onCreate', { values, owner: 'draft', sent: 'draft' })}
  `;
}

/** A PATCH sends what has changed. A PUT sends all that was loaded, so that nothing is lost. */
export function updateBody(feature: Feature): string {
  const { one } = feature.names;
  const request = { owner: one, sent: `{ ...${one}, ...changes }` };
  if (patches(feature)) {
    const always = alwaysPatched(feature).map(({ name }) => name);
    const options = always.length > 0 && `{ always: ${literal(always)} }`;
    const values = `patchBody(${commas(one, 'changes', options)})`;
    return write(feature, 'onUpdate', { ...request, values });
  }
  const unsent = unsentOnUpdate(feature);
  const values = without([`...${one}`, '...changes'], unsent);
  // With nothing left out or mapped, the body is the record itself.
  const sent = unsent.length === 0 && !mapsRequests(feature) ? 'body' : request.sent;
  return code`
    ${unsent.length > 0 && leftOut}
    ${write(feature, 'onUpdate', { owner: one, values, sent })}
  `;
}

function without(spread: readonly string[], unsent: readonly string[]): string {
  return `{ ${commas(
    spread,
    unsent.map((name) => `${key(name)}: undefined`),
  )} }`;
}

interface Write {
  /** What to send, as the app has it. */
  readonly values: string;
  readonly owner: string;
  /** What stands for the saved record if the reply is empty. */
  readonly sent: string;
}

function write(feature: Feature, mode: Mode, { values, owner, sent }: Write): string {
  const endpoint = feature.api.endpoints[mode === 'onCreate' ? 'create' : 'update'];
  const mapped = mapsRequests(feature) ? `${mappingName(feature)}.write(${values})` : values;
  const hasId = mode === 'onUpdate' || feature.id.onCreate !== 'omitted';
  const call = (body: string): string =>
    httpCall(endpoint, {
      verb: String(endpoint.verb).toLowerCase(),
      url: urlOf(feature, endpoint, {
        id: hasId ? member(owner, feature.id.name) : undefined,
        owner,
        inputs: mode === 'onCreate' ? createPathFields(feature) : [],
      }),
      body: wrapped(endpoint.requestEnvelope, body),
      reader: endpoint.reply === 'none' ? undefined : reader(feature, 'saved', endpoint, { sent }),
    });
  const payload = mapped === 'draft' ? mapped : 'body';
  const loaders = wholeRefs(feature, mode).map(
    ([name, ref]) => `${key(name)}: (id: ${ref.target.idType}) => this.${loaderName(ref)}(id)`,
  );
  const embedRecords = `embedRecords(${payload}, { ${commas(loaders)} }).pipe(switchMap((whole) => ${call('whole')}))`;
  return code`
    ${payload === 'body' && `const body = ${mapped};`}
    return ${loaders.length > 0 ? embedRecords : call(payload)};
  `;
}

/** The refs that a request holds as whole records, by the name of their field. */
function wholeRefs(feature: Feature, mode: Mode): [string, SentRef][] {
  const isSent = mode === 'onCreate' ? feature.has.create : feature.has.update;
  return sentFields(feature, mode).flatMap((field): [string, SentRef][] => {
    const ref = sentRef(field, feature);
    return isSent && ref?.as === 'record' ? [[field.name, ref]] : [];
  });
}

/** What loads the records that requests hold whole: a base URL and a method for each target. */
export function recordLoaders(feature: Feature): { urls: Fragment; methods: string[] } {
  const all = [...wholeRefs(feature, 'onCreate'), ...wholeRefs(feature, 'onUpdate')];
  const refs = [...new Map(all.map(([, ref]) => [ref.target, ref])).values()];
  return {
    urls: refs.map(
      (ref) => `private readonly ${urlName(ref)} = inject(${ref.target.names.STEM}_API_URL);`,
    ),
    methods: refs.map(loader),
  };
}

function loader(ref: SentRef): string {
  const { get } = ref.api.endpoints;
  const params = paramsObject(get);
  const url = spelledOut({ parents: [] }, get.path, { id: 'id' }, `this.${urlName(ref)}`);
  const given = commas(url, params && code`{ params: ${params} }`);
  const data = keysOf(get.envelope).reduce((owner, name) => member(owner, name), 'reply');
  const call = get.envelope
    ? `get<${wrapped(get.envelope, 'unknown')}>(${given}).pipe(map((reply) => ${data}))`
    : `get(${given})`;
  return code`
    /** The API wants this relation whole, as it gives it. */
    private ${loaderName(ref)}(id: ${ref.target.idType}): Observable<unknown> {
      return this.http.${call};
    }
  `;
}

function loaderName({ target }: SentRef): string {
  return `whole${target.names.Stem}`;
}

function urlName({ target }: SentRef): string {
  return `${target.names.stem}ApiUrl`;
}
