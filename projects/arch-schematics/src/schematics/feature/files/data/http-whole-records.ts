import { code, commas, type Fragment, key, member } from '../../../../code';
import { keysOf, wrapped } from '../../model/endpoints';
import type { Feature } from '../../model/feature';
import type { Mode } from '../../model/fields';
import { sentFields, type SentRef, sentRef } from '../../model/wire';
import { paramsObject, spelledOut } from './http-call';

/**
 * The request that `send` gives for a body, once the records that it must hold whole are loaded:
 * `embedRecords(body, { shop: (id) => this.wholeShop(id) }).pipe(switchMap((whole) => …))`
 */
export function withWholeRecords(
  feature: Feature,
  mode: Mode,
  body: string,
  send: (body: string) => string,
): string {
  const loaders = wholeRefs(feature, mode).map(
    ([name, ref]) => `${key(name)}: (id: ${ref.target.idType}) => this.${loaderName(ref)}(id)`,
  );
  if (loaders.length === 0) return send(body);
  return `embedRecords(${body}, { ${commas(loaders)} }).pipe(switchMap((whole) => ${send('whole')}))`;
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
