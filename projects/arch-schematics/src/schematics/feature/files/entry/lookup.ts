import { code, commas, type Fragment, member } from '../../../../code';
import { asText, titleField } from '../../model/display';
import type { Feature } from '../../model/feature';
import { type Field, mayBeMissing } from '../../model/fields';
import { pathNames } from './paths';

interface LookupOptions {
  readonly hasPages: boolean;
  /** A feature of release 0.1.0 has use cases that only its own routes provide. */
  readonly isReleased?: boolean;
}

/** The template expression for the lookup of a ref. */
export function lookupOf({ target }: Field): string | undefined {
  return target && `vm.${target.names.lookup}`;
}

/** A ViewModel's members for the refs among `fields`. */
export function lookupMembers(fields: readonly Field[]): string[] {
  const names = new Set(fields.flatMap(({ target }) => (target ? target.names.lookup : [])));
  return [...names].map((name) => `readonly ${name} = ${name}();`);
}

/** How other pages name, link and pick this feature's records. */
export function lookupFile(feature: Feature, { hasPages, isReleased }: LookupOptions): string {
  const { names, id, idParam, sources } = feature;
  const { one } = names;
  const link = `link: (id) => ${pathNames(feature).detail}.link({ ${idParam}: id }),`;
  const reads = isReleased ? fromRepository(feature) : fromUseCases(feature);
  const typeArguments = !reads && `<${names.Entity}, ${id.itemType}>`;
  return code`
    /** Names ${names.labels} by their ids, for the pickers and links of any page. */
    export function ${names.lookup}(): Lookup<${id.itemType}> {
      ${isReleased && reads && `const repository = inject(${names.Stem}Repository);`}
      return lookup${typeArguments}({
        ${reads}
        ${!sources.list && `idType: '${id.itemType}',`}
        id: (${one}) => ${member(one, id.name)},
        name: (${one}) => ${nameOf(feature)},
        ${hasPages && sources.detail && link}
      });
    }
  `;
}

function nameOf(feature: Feature): string {
  const { names, id } = feature;
  const title = titleField(feature);
  const [titleText, idText] = [title, id].map((field) =>
    asText(field, member(names.one, field.name)),
  );
  return mayBeMissing(title) ? `${titleText} ?? ${idText}` : titleText;
}

function fromUseCases(feature: Feature): string {
  const { names, sources, paged, has } = feature;
  if (sources.list && !paged) return `all: inject(${sources.list}),`;
  return code`
    ${paged && pageReads(feature)}
    ${has.get && `one: inject(Get${names.Stem}),`}
  `;
}

function pageReads({ names, api }: Feature): Fragment {
  const abilities = commas(api.list.search && 'search: true', api.list.ids && 'ids: true');
  return code`
    pages: inject(Get${names.Stem}List),
    pageSize: ${names.STEM}_PAGE_SIZE,
    ${abilities && `can: { ${abilities} },`}
  `;
}

function fromRepository({ id, has, paged, sources, api }: Feature): string {
  if (sources.list && !paged)
    return `all: () => repository.${has.getList ? 'getList' : 'watchList'}(),`;
  const pages = code`
    pages: ({ page, cursor }) => repository.getList({ page, cursor, filter: undefined }),
    pageSize: ${api.paging.size},
  `;
  return code`
    ${paged && pages}
    ${has.get && `one: (id: ${id.itemType}) => repository.get(id),`}
  `;
}
