import { code, type Fragment, paragraphs, quote } from '../../../../code';
import type { Feature } from '../../model/feature';
import type { Target } from '../../model/relations';
import { sampleId } from '../../model/samples';

/** What a feature's specs share: how its pages are opened, and the records that it refers to. */
export function pagesFile(feature: Feature): string {
  const { names, route, targets } = feature;
  const { Stem, stem } = names;
  const opening = code`
    /** Opens the page at \`path\` below the list, over this repository. */
    export function open${Stem}Page(path: string, repository: Readonly<${Stem}Repository>): Promise<PageDriver> {
      ${fakeRelations(feature)}
      replaceProvider(${Stem}Repository, repository);
      return PageDriver.open([{ path: ${quote(route)}, children: ${stem}Routes }], \`${listUrl(feature)}\${path}\`);
    }
  `;
  const relations = code`
    /** Puts the samples in place of the records that ${names.labels} refer to. */
    export function fake${Stem}Relations(): void {
      ${paragraphs(targets.map(fakeRepository))}
    }
  `;
  return paragraphs(
    `import ${stem}Routes from '../${names.kebab}.routes';`,
    opening,
    targets.length > 0 && relations,
  );
}

export function fakeRelations({ names, targets }: Feature): Fragment {
  return targets.length > 0 && `fake${names.Stem}Relations();`;
}

/** The list's address in the specs, under the samples' parents. */
export function listUrl({ route, parents }: Feature): string {
  const segments = route.split('/').map((segment) => {
    const parent = parents.find(({ name }) => `:${name}` === segment);
    return parent ? sampleId(parent, 0) : encodeURIComponent(segment);
  });
  return `/${segments.join('/')}`;
}

function fakeRepository({ names: { Stem, stem, first } }: Target): string {
  return code`
    const ${stem}Repository = new InMemory${Stem}Repository();
    ${stem}Repository.records = [${first}, second${Stem}];
    replaceProvider(${Stem}Repository, ${stem}Repository);
  `;
}
