import { printable } from './description/node';
import type { LeftOut } from './discover';
import { collectionOf, roles } from './operations/candidates';
import type { Converted } from './to-spec';

const heads = ['feature', 'path', 'methods', 'id', 'envelope', 'paging', 'relations'];

/** The table of a whole API: a row for each feature, then each thing that was left out. */
export function overview(
  path: string,
  converted: readonly Converted[],
  leftOut: readonly LeftOut[],
): string {
  const others = converted.flatMap(otherPaths);
  const reasons = [...leftOut, ...others].map(({ name, reason }) => [name, reason]);
  return [
    ...(converted.length
      ? [`Features from ${path}:`, ...table([heads, ...converted.map(rowOf)])]
      : []),
    ...(reasons.length ? ['Left out:', ...table(reasons)] : []),
  ].join('\n');
}

function rowOf({ spec, resource: { chosen, id } }: Converted): string[] {
  const { envelope = '-', paging, query = {} } = spec.endpoints?.getList ?? {};
  const [first] = Object.values(chosen);
  const fixed = Object.entries(query)
    .map((pair) => pair.join('='))
    .join('&');
  const methods = roles.filter((role) => chosen[role]);
  const relations = (spec.fields ?? []).flatMap(({ name, feature, fromRoute }) =>
    fromRoute ? `under ${feature ?? `:${name}`}` : (feature ?? []),
  );
  return [
    spec.name,
    `/${collectionOf(first).join('/')}${fixed && `?${fixed}`}`,
    methods.length === roles.length ? 'all' : methods.join(','),
    id.link?.join('.') ?? id.name,
    [envelope].flat().join('.'),
    paging?.style ?? '-',
    [...new Set(relations)].join(', ') || '-',
  ];
}

/** The paths that have the name of a feature, and that it does not use. */
function otherPaths({ spec, resource: { chosen, leftOut } }: Converted): LeftOut[] {
  const pathOf = (operation: Parameters<typeof collectionOf>[0]): string =>
    `/${collectionOf(operation).join('/')}`;
  const used = Object.values(chosen).map(pathOf);
  const rivals = [...leftOut]
    .filter(([, reason]) => reason.startsWith('to use it'))
    .map(([operation]) => pathOf(operation));
  const paths = [...new Set(rivals)].filter((each) => !used.includes(each));
  const unfit = [...leftOut].filter(
    ([operation, reason]) =>
      used.includes(pathOf(operation)) && !/^(to use it|it would clear)/.test(reason),
  );
  return [
    ...unfit.map(([{ verb, path }, reason]) => ({
      name: spec.name,
      reason: `${verb} ${path}: ${reason}`,
    })),
    ...(paths.length ? [{ name: spec.name, reason: `it is also at ${paths.join(', ')}` }] : []),
  ];
}

function table(rows: readonly string[][]): string[] {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  return rows.map((row) =>
    printable(`  ${row.map((cell, column) => cell.padEnd(widths[column])).join('  ')}`).trimEnd(),
  );
}
