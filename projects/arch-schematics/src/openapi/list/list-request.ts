import { wordsOf } from '../../naming';
import type { ListSpec } from '../../spec/endpoint-schema';
import type { FieldSpec } from '../../spec/field-schema';
import type { Operation } from '../description/operation';
import type { Parameter } from '../description/parameters';
import type { Resource } from '../resource';
import { plain } from '../spelling';
import { findPaging } from './paging';
import { findSort } from './sort';

type ListRequest = Pick<ListSpec, 'paging' | 'search' | 'sort' | 'filters' | 'ids'>;

const searchNames = [
  /^(filter)?search(term|text|query|string)?$/,
  /^(q|query|keywords?|term)$/,
  /^(name|title)(i?contains|i?like|cont)$/,
];

/** What the list can ask of the server. A list that comes whole is searched and sorted in the browser. */
export function listRequest(
  operation: Operation,
  { parents, id }: Resource,
  fields: readonly FieldSpec[],
): ListRequest {
  const paging = findPaging(operation);
  const required = parents
    .filter(({ place }) => place === 'query')
    .map(({ field, parameter }) => [field, parameter] as const);
  const query = operation
    .parameters('query')
    .filter(
      (parameter) =>
        !parameter.required &&
        parameter.name !== paging?.param &&
        parameter.name !== paging?.sizeParam,
    );
  const shown = fields.filter((field) => !field.writeOnly && !field.fromRoute);
  const optional = shown.flatMap((field) => {
    const parameter = paging && filterFor(field, query);
    return parameter ? [[field.name, parameter.name] as const] : [];
  });
  const filters = [...required, ...optional];
  const sortable = shown
    .filter(
      (field) =>
        !field.list &&
        !field.detailOnly &&
        !field.readFrom &&
        field.type !== 'json' &&
        field.type !== 'text',
    )
    .map(({ name }) => name);
  return {
    paging,
    filters: filters.length ? Object.fromEntries(filters) : undefined,
    ...(paging && {
      search: searchIn(query),
      sort: findSort(query, sortable, paging),
      ids: idsIn(query, id.name),
    }),
  };
}

function searchIn(query: readonly Parameter[]): string | undefined {
  const named = searchNames.flatMap((pattern) =>
    query.filter(({ name }) => pattern.test(plain(name))),
  );
  const described = query.filter(
    ({ name, description }) =>
      /^(name|title)$/.test(plain(name)) &&
      /\b(search|contain|partial|substring)/i.test(description),
  );
  // Where `search` is a switch, the text goes into some other parameter, and `q` need not be it.
  const [best] = [...named, ...described];
  return best && (best.schema.type ?? 'string') === 'string' && !best.schema.values
    ? best.name
    : undefined;
}

function filterFor(field: FieldSpec, query: readonly Parameter[]): Parameter | undefined {
  if (!['enum', 'boolean', 'ref'].includes(field.type)) return undefined;
  const bare = (name: string): string[] => {
    const words = wordsOf(name).filter(
      (word, index) => index > 0 || !/^(filters?|where)$/.test(word),
    );
    const core = words.filter((word, index) => index === 0 || !/^(eq|equals|exact)$/.test(word));
    return field.type === 'ref'
      ? core.filter((word, index) => index === 0 || !/^ids?$/.test(word))
      : core;
  };
  const fits = ({ schema: { item } }: Parameter): boolean => {
    const offered = item.values?.map(String);
    if (field.type === 'boolean')
      return item.type === 'boolean' || (offered?.includes('true') ?? false);
    return !offered || (field.values?.every((value) => offered.includes(String(value))) ?? false);
  };
  const words = bare(field.name);
  const named = (wanted: string): Parameter | undefined =>
    query.find((each) => bare(each.name).join('') === wanted && fits(each));
  // `?brand=3` filters by `catalogBrandId`, where a text would be the brand's name.
  const short = field.type === 'ref' ? named(words[words.length - 1]) : undefined;
  return named(words.join('')) ?? (short?.schema.item.type === 'integer' ? short : undefined);
}

function idsIn(query: readonly Parameter[], idName: string): ListSpec['ids'] {
  const key = plain(idName);
  const parameter = query.find(({ name, schema }) => {
    const bare = plain(name).replace(/^filters?/, '');
    return schema.type === 'array' && [key, `${key}s`, `${key}in`].includes(bare);
  });
  return parameter && { param: parameter.name, separator: parameter.separator };
}
