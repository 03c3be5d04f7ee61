import type { ListSpec, PagingSpec } from '../../spec/endpoint-schema';
import type { Parameter } from '../description/parameters';
import { plain } from '../spelling';

type Sort = NonNullable<ListSpec['sort']>;

const sortNames = /^(sort(by|field|column|key|ing)?|order(by|ing)?)$/;
const directionNames = /^((sort|order)?dir(ection)?|(sort)?order|sorttype|sort)$/;

/** How the server sorts by these fields, if the description shows how to say both directions. */
export function findSort(
  query: readonly Parameter[],
  fields: readonly string[],
  paging: PagingSpec,
): Sort | undefined {
  const parameter = query
    .filter((each) => sortNames.test(plain(each.name)) && !directionsOf(each))
    // Beside another, `order` is the direction.
    .sort((a, b) => Number(plain(a.name) === 'order') - Number(plain(b.name) === 'order'))
    .at(0);
  if (!parameter) return undefined;
  const values = parameter.schema.item.values?.map(String);
  const direction = query.find(
    (each) => each !== parameter && directionNames.test(plain(each.name)),
  );
  const form = direction ? withDirection(direction) : formOf(parameter, values, paging);
  if (!form) return undefined;

  const [before, after] = (form.ascending ?? '{field}').split('{field}');
  const offered = values
    ?.filter((value) => value.startsWith(before) && value.endsWith(after) && !value.startsWith('-'))
    .map((value) => value.slice(before.length, value.length - after.length));
  const pairs = fields.flatMap((field) => {
    const name = offered ? offered.find((value) => plain(value) === plain(field)) : field;
    return name ? [[field, name] as const] : [];
  });
  if (pairs.length === 0) return undefined;
  const isAlike = pairs.every(([field, name]) => field === name);
  return {
    param: parameter.name,
    ...form,
    fields: isAlike ? pairs.map(([field]) => field) : Object.fromEntries(pairs),
  };
}

export function isSortParameter({ name }: Parameter): boolean {
  return sortNames.test(plain(name));
}

function withDirection(parameter: Parameter): Partial<Sort> | undefined {
  const directions = directionsOf(parameter);
  const isOther = !directions && (parameter.schema.values ?? parameter.schema.type !== 'string');
  return isOther ? undefined : { directionParam: parameter.name, directions };
}

function directionsOf({ schema }: Parameter): [string, string] | undefined {
  const values = schema.item.values?.map(String) ?? [];
  const [rising, falling] = [/^asc(ending)?$/i, /^desc(ending)?$/i].map((word) =>
    values.find((value) => word.test(value)),
  );
  return rising && falling ? [rising, falling] : undefined;
}

/** How one value says the direction: by the values and examples given, or else by the framework's habit. */
function formOf(
  parameter: Parameter,
  values: string[] | undefined,
  paging: PagingSpec,
): Partial<Sort> | undefined {
  const { name, description, schema } = parameter;
  const samples = [values, parameter.example, parameter.default]
    .flat()
    .filter((each) => typeof each === 'string');
  const suffixed = (joint: string, isUpper = false): Partial<Sort> => ({
    ascending: `{field}${joint}${isUpper ? 'ASC' : 'asc'}`,
    descending: `{field}${joint}${isUpper ? 'DESC' : 'desc'}`,
  });
  const [, joint, word] =
    samples.map((sample) => /\w([,:._ -])(asc|desc)$/i.exec(sample)).find(Boolean) ??
    /\w([,:])[({<[]?(asc|desc)\b/i.exec(description) ??
    [];
  if (joint) return suffixed(joint, word === word.toUpperCase());
  if (samples.some((sample) => /^-\w/.test(sample))) return {};
  if (values) return undefined;
  if (
    name === 'ordering' ||
    /["'`(]-["'`)]|\bminus\b/.test(description) ||
    paging.param.startsWith('page[')
  )
    return {};
  if (name === '$orderby') return suffixed(' ');
  if (paging.param.startsWith('pagination[')) return suffixed(':');
  const isSpring = name === 'sort' && schema.type === 'array' && paging.sizeParam === 'size';
  return isSpring ? suffixed(',') : undefined;
}
