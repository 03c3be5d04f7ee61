import { code, commas, type Fragment, key, quote } from '../../../../code';
import type { Feature } from '../../model/feature';
import type { Field } from '../../model/fields';

type Param = readonly [name: string, type: string];

export function pathNames({ names }: Feature): Record<'list' | 'create' | 'detail', string> {
  const { stem, Stem } = names;
  return { list: `${stem}ListPath`, create: `new${Stem}Path`, detail: names.path };
}

/** The query param of a filter. `listState` keeps three names for itself. */
export function filterParam({ name }: Field): string {
  return ['q', 'sort', 'page'].includes(name) ? `filter.${name}` : name;
}

/** The feature's typed paths, for its own params and for links from elsewhere. */
export function pathsFile(feature: Feature): string {
  const { names, route, parents, id, idParam, sources, modes } = feature;
  const { list, create, detail } = pathNames(feature);
  const refs = feature.list.filterFields.filter(({ type }) => type === 'ref');
  const listTypes = options(
    parents.map(({ name, itemType }) => [name, itemType]),
    refs.map((field) => [filterParam(field), field.itemType]),
  );
  const idType = options([[idParam, id.itemType]]);
  const hasOne = !!sources.detail || !!sources.form;
  return code`
    /** Where the ${names.label} pages are mounted, for links from anywhere in the app. */
    export const ${list} = routePath(${commas(quote(route), listTypes)});
    ${modes.includes('onCreate') && `export const ${create} = ${list}.child('new');`}
    ${hasOne && `export const ${detail} = ${list}.child(${commas(`':${idParam}'`, idType)});`}
  `;
}

function options(params: readonly Param[], query: readonly Param[] = []): Fragment {
  const types = (kind: string, listed: readonly Param[]): Fragment =>
    listed.length > 0 &&
    `${kind}: { ${commas(listed.map(([name, type]) => `${key(name)}: '${type}'`))} }`;
  const numbers = params.filter(([, type]) => type === 'number');
  const given = commas(types('params', numbers), types('query', query));
  return given && `{ ${given} }`;
}
