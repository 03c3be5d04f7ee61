import { literal } from '../../code';
import { suggest } from '../../options';
import { invalid } from '../../feature-parts/options';
import { fieldListSchema } from '../../spec/field-list';

export interface Param {
  readonly name: string;
  readonly isQuery: boolean;
  readonly isList: boolean;
  /** The code that declares its type to `routePath`. */
  readonly type: string;
  /** A value for specs. */
  readonly sample: string | number | boolean;
}

const samples = new Map<string, Param['sample']>([
  ['string', 'example'],
  ['number', 7],
  ['boolean', true],
]);

/** The page's own path segments, and its params with those of the routes above it. */
export function readParams(
  given: string,
  route: readonly string[],
  parent: readonly string[],
): { path: string[]; params: Param[] } {
  const declared = parseParams(given);
  const [inherited, own] = [namesIn(parent), namesIn(route)];
  const repeated = [[...inherited, ...own], declared.map(({ name }) => name)]
    .flatMap((names) => names.filter((name, index) => names.indexOf(name) < index))
    .at(0);
  if (repeated) throw invalid('params', `There are two params called "${repeated}".`);

  for (const { name, isQuery } of declared) {
    if (inherited.includes(name)) throw invalid('params', `"${name}" belongs to the parent route.`);
    if (isQuery && own.includes(name)) {
      throw invalid('params', `"${name}" is in the path, so it cannot be optional.`);
    }
  }
  const added = declared.filter(({ name, isQuery }) => !isQuery && !own.includes(name));
  const path = [...route, ...added.map(({ name }) => `:${name}`)];
  const inPath = namesIn([...parent, ...path]).map(
    (name) =>
      declared.find((param) => param.name === name) ?? {
        name,
        isQuery: false,
        isList: false,
        type: "'string'",
        sample: 'example',
      },
  );
  return { path, params: [...inPath, ...declared.filter(({ isQuery }) => isQuery)] };
}

function namesIn(segments: readonly string[]): string[] {
  return segments.filter((segment) => segment.startsWith(':')).map((segment) => segment.slice(1));
}

function parseParams(text: string): Param[] {
  const types = [...samples.keys(), 'enum'];
  const unknown = [...text.replace(/\(.*?\)/gs, '').matchAll(/:\s*(\w+)/g)]
    .map(([, type]) => type)
    .find((type) => !types.includes(type));
  if (unknown)
    throw invalid('params', `"${unknown}" is not a param's type. ${suggest(unknown, types)}`);
  const { data, error } = fieldListSchema.safeParse(text);
  if (!data) throw invalid('params', error.issues[0].message);

  return data.map(({ name, type = 'string', values, optional = false, list = false }) => {
    if (!/^[A-Za-z]\w*$/.test(name) || name in Object.prototype) {
      throw invalid('params', `${JSON.stringify(name)} cannot name a param. Try one like orderId.`);
    }
    if (list && !optional) {
      throw invalid('params', `Only a query param can be a list. Write ${name}?:${type}[].`);
    }
    const choices = type === 'enum' ? values?.map(String) : undefined;
    if (!optional && choices?.some((choice) => /^\.\.?$/.test(choice))) {
      throw invalid('params', `A path cannot hold "." or "..". Make ${name} optional.`);
    }
    const item = literal(choices ?? type);
    const sample = choices?.[0] ?? samples.get(type) ?? '';
    return {
      name,
      isQuery: optional,
      isList: list,
      type: list ? `{ list: ${item} }` : item,
      sample,
    };
  });
}
