import { code, commas, type Fragment, key, member } from '../../../../code';
import { type Method, methods } from '../../../../spec/feature-spec';
import type { Feature } from '../../model/feature';
import { keyOf } from '../../model/parents';
import { rootService } from './service';
import { inputOf, resultType } from './repository';
import { topicConstant } from './topic';

export interface UseCaseSource {
  readonly name: string;
  readonly content: string;
}

const bases: Record<Method, string> = {
  get: 'ReadUseCase',
  getList: 'ReadUseCase',
  create: 'WriteUseCase',
  update: 'WriteUseCase',
  delete: 'WriteUseCase',
  watch: 'StreamUseCase',
  watchList: 'StreamUseCase',
};

/** One use case for each method, and one more where the pages need a `get` that is not there. */
export function useCases(feature: Feature): UseCaseSource[] {
  const { names, has, sources } = feature;
  const finds = [sources.detail, sources.form].includes(`Find${names.Stem}`);
  return [
    ...methods
      .filter((method) => has[method])
      .map((method) => (method === 'update' ? update(feature) : forMethod(feature, method))),
    ...(finds ? [find(feature)] : []),
  ];
}

function forMethod(feature: Feature, method: Method): UseCaseSource {
  const { names } = feature;
  const verb = method.replace('List', '').replace(/^./, (letter) => letter.toUpperCase());
  const name = `${verb}${names.Stem}${method.endsWith('List') ? 'List' : ''}`;
  const { name: parameter = '', type: input = 'void' } = inputOf(feature, method) ?? {};
  const output = resultType(feature, method);

  const content = code`
    ${rootService(feature)}
    export class ${name} extends ${bases[method]}<${input}, ${output}> {
      private readonly repository = inject(${names.Stem}Repository);

      ${topicsMethod(feature, method)}

      protected execute(${parameter && `${parameter}: ${input}`}): Observable<${output}> {
        return this.repository.${method}(${parameter});
      }
    }
  `;
  return { name, content };
}

function topicsMethod({ names, recordKey }: Feature, method: Method): Fragment {
  const { name, type } = recordKey;
  const topic = topicConstant(names.kebab);
  const declarations: Partial<Record<Method, [string, string]>> = {
    get: [`reads(${name}: ${type})`, `${topic}.one(${name})`],
    getList: ['reads()', topic],
    create: ['changes()', topic],
    delete: [`changes(${name}: ${type})`, `${topic}.deleted(${name})`],
  };
  const [head, topics] = declarations[method] ?? [];
  return head && `protected ${head}: Topics {\nreturn ${topics};\n}`;
}

function update(feature: Feature): UseCaseSource {
  const { names, recordKey, sources, requestTypes } = feature;
  const { Stem, Entity, one, label } = names;
  const output = resultType(feature, 'update');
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

function find(feature: Feature): UseCaseSource {
  const { Stem, Entity, label } = feature.names;
  const { name, type } = feature.recordKey;
  const content = code`
    /** Reads one ${label} once, for which the repository has no method of its own. */
    ${rootService(feature)}
    export class Find${Stem} extends ReadUseCase<${type}, ${Entity}> {
      private readonly repository = inject(${Stem}Repository);

      ${topicsMethod(feature, 'get')}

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
  const isWanted = `(candidate) => String(${member('candidate', id.name)}) === String(${recordKey.id})`;
  const orFailure = code`
    if (!${one}) {
      throw new Failure('notFound', 'This ${label} does not exist.');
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
