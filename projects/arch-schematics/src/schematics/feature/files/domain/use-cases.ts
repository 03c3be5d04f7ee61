import { code, commas, key, member, quote } from '../../../../code';
import { polledBy } from '../../../../spec/operation-kinds';
import type { Feature } from '../../model/feature';
import type { Operation } from '../../model/operations';
import { keyOf } from '../../model/parents';
import { text } from '../../model/text';
import { parametersOf, resultType } from './repository';
import { rootService } from './service';
import { topicConstant, topicName } from './topic';

export interface UseCaseSource {
  readonly name: string;
  readonly content: string;
}

/** One use case for each operation, and one more where the pages need a `get` that is not there. */
export function useCases(feature: Feature, folder: string): UseCaseSource[] {
  const sources = feature.operations.map((each) =>
    each.kind === 'update' ? update(feature, each) : passingOn(feature, each, folder),
  );
  return finds(feature) ? [...sources, find(feature, folder)] : sources;
}

export function useCaseNames(feature: Feature): string[] {
  const own = feature.operations.map(({ useCase }) => useCase);
  return finds(feature) ? [...own, `Find${feature.names.Stem}`] : own;
}

function finds({ names, sources }: Feature): boolean {
  return [sources.detail, sources.form].includes(`Find${names.Stem}`);
}

/** The name by which a read is handed over from the server: `order.get`. */
function readName(folder: string, method: string): string {
  return `protected override readonly transferKey = ${quote(`${topicName(folder)}.${method}`)};`;
}

/** A use case that hands its input to the repository as it is. */
function passingOn(feature: Feature, operation: Operation, folder: string): UseCaseSource {
  const { method, useCase } = operation;
  const { name: parameter = '', type: input = 'void' } =
    parametersOf(feature, operation).at(0) ?? {};
  const output = resultType(feature, operation);

  const content = code`
    ${rootService(feature)}
    export class ${useCase} extends ${baseClass(operation)}<${input}, ${output}> {
      ${baseClass(operation) === 'ReadUseCase' && readName(folder, method)}
      private readonly repository = inject(${feature.names.Stem}Repository);

      ${!polledBy(operation) && topicsMethod(feature, operation)}

      protected execute(${parameter && `${parameter}: ${input}`}): Observable<${output}> {
        return this.repository.${method}(${parameter});
      }
    }
  `;
  return { name: useCase, content };
}

function baseClass(operation: Operation): string {
  if (polledBy(operation)) return 'StreamUseCase';
  return ['readOne', 'readList'].includes(operation.kind) ? 'ReadUseCase' : 'WriteUseCase';
}

function topicsMethod(feature: Feature, operation: Operation): string {
  const { name, type } = feature.recordKey;
  const topic = topicConstant(feature.names.kebab);
  if (operation.kind === 'readOne') return readsOne(feature);
  if (operation.kind === 'readList') return topics('reads()', topic);
  if (operation.kind !== 'action') return topics('changes()', topic);
  const change = operation.removes ? 'deleted' : 'one';
  return topics(`changes(${name}: ${type})`, `${topic}.${change}(${name})`);
}

function readsOne({ names, recordKey: { name, type } }: Feature): string {
  return topics(`reads(${name}: ${type})`, `${topicConstant(names.kebab)}.one(${name})`);
}

function topics(head: string, value: string): string {
  return `protected ${head}: Topics {\nreturn ${value};\n}`;
}

function update(feature: Feature, operation: Operation): UseCaseSource {
  const { names, recordKey, sources, requestTypes } = feature;
  const { Stem, Entity, one, label } = names;
  const output = resultType(feature, operation);
  // In the write's own turn, so that it also sees an earlier save that was still under way.
  const ofLatest = {
    fields: code`
      readonly ${recordKey.name}: ${recordKey.type};
      /** Is given the latest ${label}, so that a save puts back no value that has changed meanwhile. */
      readonly edit: (${one}: ${Entity}) => ${requestTypes.onUpdate};
    `,
    key: recordKey.name,
    id: recordKey.name,
    rest: 'edit',
    call: readOnce(feature, `switchMap((${one}) => this.repository.update(${one}, edit(${one})))`),
  };
  const ofGiven = {
    fields: `readonly ${one}: ${Entity};\nreadonly changes: ${requestTypes.onUpdate};`,
    key: one,
    id: keyOf(feature, one),
    rest: 'changes',
    call: `this.repository.update(${one}, changes)`,
  };
  const way = sources.form ? ofLatest : ofGiven;
  const content = code`
    export interface ${Stem}Update {
      ${way.fields}
    }

    ${rootService(feature)}
    export class Update${Stem} extends WriteUseCase<${Stem}Update, ${output}> {
      private readonly repository = inject(${Stem}Repository);

      protected changes({ ${way.key} }: ${Stem}Update): Topics {
        return ${topicConstant(names.kebab)}.one(${way.id});
      }

      protected execute({ ${way.key}, ${way.rest} }: ${Stem}Update): Observable<${output}> {
        return ${way.call};
      }
    }
  `;
  return { name: `Update${Stem}`, content };
}

function find(feature: Feature, folder: string): UseCaseSource {
  const { Stem, Entity, label } = feature.names;
  const { name, type } = feature.recordKey;
  const content = code`
    /** Reads one ${label} once, for which the repository has no method of its own. */
    ${rootService(feature)}
    export class Find${Stem} extends ReadUseCase<${type}, ${Entity}> {
      ${readName(folder, 'find')}
      private readonly repository = inject(${Stem}Repository);

      ${readsOne(feature)}

      protected execute(${name}: ${type}): Observable<${Entity}> {
        return ${readOnce(feature)};
      }
    }
  `;
  return { name: `Find${Stem}`, content };
}

/** The expression that reads the entity with the key at hand by the best method there is. */
function readOnce(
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
