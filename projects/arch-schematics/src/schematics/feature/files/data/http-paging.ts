import { code, commas, type Fragment, inBackticks, literal, member, quote } from '../../../../code';
import type { Feature } from '../../model/feature';
import { paramsObject, parentParams, placeOption, urlOf } from './http-call';

/** A query parameter and the expression for its value. */
type Param = readonly [name: string, value: string];

/** The body of a paged list's `getList`. */
export function pageBody(feature: Feature): string {
  const endpoint = feature.api.endpoints.getList;
  const parts = {
    search: searchParams(feature),
    sort: sortParams(feature),
    where: filterParams(feature),
    ids: idParams(feature),
  };
  const used = Object.entries(parts).filter(([, params]) => params.length > 0);
  const wanted = used.flatMap(([, params]) => params.map((param) => orFixed(feature, param)));
  const params = paramsObject(
    endpoint,
    new Map([...wanted, ...parentParams(feature, 'request.filter'), ...position(feature)]),
  );
  const mayLackValues = wanted.length > 0 || feature.api.paging.style === 'cursor';
  const options = pageOptions(feature);

  return code`
    ${used.length > 0 && `const { ${commas(used.map(([name]) => name))} } = request.filter;`}
    ${feature.api.speaksJsonServer && '// These are the parameters of json-server 0.17. Its 1.x and other servers have their own.'}
    const params = ${mayLackValues ? code`definedParams(${params})` : params};
    return this.http
      .get(${urlOf(feature, endpoint, { owner: 'request.filter' })}, { ${commas("params, observe: 'response'", transferredHeader(feature))} })
      .pipe(${feature.names.mapping}.page(${commas('request', options && `{ ${options} }`)}));
  `;
}

/** Angular's transfer cache leaves out headers, and a hydrated list would lose its total. */
function transferredHeader({ serverRendered, api }: Feature): Fragment {
  const header = serverRendered && api.paging.totalHeader;
  return header && `transferCache: { includeHeaders: [${quote(header)}] }`;
}

/** The constant that holds the server's names of the sort keys, if they are not the app's. */
export function sortNames(feature: Feature): Fragment {
  const { api, list } = feature;
  const entries = list.sortFields.map(({ name }) => [name, api.list.sort?.fields.get(name)]);
  return renamesSortKeys(feature) && `const SORT_NAMES = ${literal(Object.fromEntries(entries))};`;
}

function renamesSortKeys({ paged, api, list }: Feature): boolean {
  return paged && list.sortFields.some(({ name }) => api.list.sort?.fields.get(name) !== name);
}

function position({ names, api: { paging } }: Feature): Param[] {
  const size = `${names.STEM}_PAGE_SIZE`;
  const value = {
    cursor: 'request.cursor',
    offset: `(request.page - 1) * ${size}`,
    page: paging.firstPage === 0 ? 'request.page - 1' : 'request.page',
  }[paging.style];
  const start: Param = [paging.param, value];
  return paging.sizeParam ? [start, [paging.sizeParam, size]] : [start];
}

function searchParams({ api }: Feature): Param[] {
  return api.list.search ? [[api.list.search, 'search']] : [];
}

function sortParams(feature: Feature): Param[] {
  const { sort } = feature.api.list;
  if (!sort || feature.list.sortFields.length === 0) return [];
  const name = renamesSortKeys(feature) ? 'SORT_NAMES[sort.key]' : 'sort.key';
  const spelledOut = (pattern: string): string =>
    pattern.split('{field}').map(inBackticks).join(`\${${name}}`);
  const filled = (pattern: string): string =>
    pattern === '{field}' ? name : `\`${spelledOut(pattern)}\``;
  const [, stem] = /^(.*)asc$/.exec(sort.ascending) ?? [];
  const endsInDirection = stem !== undefined && sort.descending === `${stem}desc`;
  const value = endsInDirection
    ? `sort && \`${spelledOut(stem)}\${sort.direction}\``
    : byDirection(filled(sort.ascending), filled(sort.descending));
  const order: Param = [sort.param, value];
  if (!sort.directionParam) return [order];
  const [rising, falling] = sort.directions.map(quote);
  return [order, [sort.directionParam, byDirection(rising, falling)]];
}

/** The shortest expression that gives one of two values by the direction, and none without a sort. */
function byDirection(rising: string, falling: string): string {
  if (rising === 'sort.key' && falling === rising) return 'sort?.key';
  if (rising === falling) return `sort && ${rising}`;
  if (rising === "'asc'" && falling === "'desc'") return 'sort?.direction';
  return `sort && { asc: ${rising}, desc: ${falling} }[sort.direction]`;
}

function filterParams({ api, list }: Feature): Param[] {
  return list.filterFields.map(({ name }) => [
    api.list.filters.get(name) ?? name,
    member('where', name, { optional: true }),
  ]);
}

function idParams({ api: { list } }: Feature): Param[] {
  if (!list.ids) return [];
  const { param, separator } = list.ids;
  return [[param, separator ? `ids?.join(${quote(separator)})` : 'ids']];
}

/** A fixed parameter of the same name holds until the user chooses otherwise. */
function orFixed({ api }: Feature, [name, value]: Param): Param {
  const { query = {} } = api.endpoints.getList;
  return Object.hasOwn(query, name)
    ? [name, `(${value}) ?? ${literal(query[name])}`]
    : [name, value];
}

function pageOptions({ names, api: { endpoints, paging } }: Feature): string {
  return commas(
    placeOption('at', endpoints.getList.envelope),
    // A size that is not sent is a guess, by which a list could end too early.
    paging.sizeParam && paging.style !== 'cursor' && `size: ${names.STEM}_PAGE_SIZE`,
    paging.style === 'cursor' && placeOption('nextCursor', paging.nextCursor),
    placeOption('hasMore', paging.hasMore),
    placeOption('nextLink', paging.nextLink),
    placeOption('total', paging.total),
    placeOption('totalHeader', paging.totalHeader),
  );
}
