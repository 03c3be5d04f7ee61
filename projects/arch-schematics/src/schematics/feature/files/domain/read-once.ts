import { code, commas, key, member } from '../../../../code';
import type { Feature } from '../../model/feature';
import { text } from '../../model/text';

/** The expression that reads the entity with the key at hand by the best method there is. */
export function readOnce(
  { names, id, has, paged, recordKey, parents, api }: Feature,
  operator?: string,
): string {
  const { one, many, label } = names;
  if (has.get) return `this.repository.get(${recordKey.name}).pipe(${commas(operator)})`;
  if (has.watch)
    return `this.repository.watch(${recordKey.name}).pipe(${commas('take(1)', operator)})`;
  // A server may give an id as a number where its type says text, or the other way round.
  const asText = (value: string): string =>
    id.itemType === 'string' ? `(${value} as string | number).toString()` : `String(${value})`;
  const isWanted = `(candidate) => ${asText(member('candidate', id.name))} === ${asText(recordKey.id)}`;
  const orFailure = code`
    if (!${one}) {
      throw new Failure('notFound', ${text(`This ${label} does not exist.`).code});
    }
    return ${one};
  `;
  if (paged && !has.watchList) {
    const isByCursor = api.paging.style === 'cursor';
    const marker = isByCursor ? 'nextCursor' : 'hasMore';
    const filter = `filter: { ${commas(parents.map(({ name }) => `${key(name)}: ${member('key', name)}`))} }`;
    return code`
      this.repository.getList({ page: 1, ${filter} }).pipe(
        // Page after page, until one has it.
        expand(({ items, ${marker} }, index) =>
          ${marker} && !items.some(${isWanted})
            ? this.repository.getList({ page: index + 2, ${isByCursor && 'cursor: nextCursor, '}${filter} })
            : EMPTY,
        ),
        takeLast(1),
        map(({ items }) => {
          const ${one} = items.find(${isWanted});
          ${orFailure}
        }),
        ${operator}
      )
    `;
  }
  return code`
    this.repository.${has.getList && !paged ? 'getList' : 'watchList'}(${parents.length > 0 && 'key'}).pipe(
      take(1),
      map((${many}) => {
        const ${one} = ${many}.find(${isWanted});
        ${orFailure}
      }),
      ${operator}
    )
  `;
}
