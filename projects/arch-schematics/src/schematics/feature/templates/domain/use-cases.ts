import { code, commas, type Fragment, member } from '../../../../code';
import { type Method, methods } from '../../../../spec/feature-spec';
import type { Feature } from '../../model/feature';
import { resultType } from './repository';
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
  const { names, id, paged, requestTypes } = feature;
  const verb = method.replace('List', '').replace(/^./, (letter) => letter.toUpperCase());
  const name = `${verb}${names.Stem}${method.endsWith('List') ? 'List' : ''}`;
  const inputs: Partial<Record<Method, [string, string]>> = {
    getList: paged ? ['request', 'PageRequest'] : ['', 'void'],
    watchList: ['', 'void'],
    create: ['draft', requestTypes.onCreate],
  };
  const [parameter, input] = inputs[method] ?? ['id', id.itemType];
  const output = resultType(feature, method);

  const content = code`
    @Injectable()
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

function topicsMethod({ names, id }: Feature, method: Method): Fragment {
  const topic = topicConstant(names.kebab);
  const declarations: Partial<Record<Method, [string, string]>> = {
    get: [`reads(id: ${id.itemType})`, `${topic}.one(id)`],
    getList: ['reads()', topic],
    create: ['changes()', topic],
    delete: [`changes(id: ${id.itemType})`, `${topic}.deleted(id)`],
  };
  const [head, topics] = declarations[method] ?? [];
  return head && `protected ${head}: Topics {\nreturn ${topics};\n}`;
}

function update(feature: Feature): UseCaseSource {
  const { names, id, sources, requestTypes } = feature;
  const { Stem, Entity, one, label } = names;
  const output = resultType(feature, 'update');
  // In the write's own turn, so that it also sees an earlier save that was still under way.
  const ofLatest = {
    fields: code`
      readonly id: ${id.itemType};
      /** Is given the latest ${label}, so that a save puts back no value that has changed meanwhile. */
      readonly edit: (${one}: ${Entity}) => ${requestTypes.onUpdate};
    `,
    key: 'id',
    id: 'id',
    rest: 'edit',
    call: readOnce(feature, `switchMap((${one}) => this.repository.update(${one}, edit(${one})))`),
  };
  const ofGiven = {
    fields: `readonly ${one}: ${Entity};\nreadonly changes: ${requestTypes.onUpdate};`,
    key: one,
    id: member(one, id.name),
    rest: 'changes',
    call: `this.repository.update(${one}, changes)`,
  };
  const way = sources.form ? ofLatest : ofGiven;
  const content = code`
    export interface ${Stem}Update {
      ${way.fields}
    }

    @Injectable()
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
  const { itemType } = feature.id;
  const content = code`
    /** Reads one ${label} once, for which the repository has no method of its own. */
    @Injectable()
    export class Find${Stem} extends ReadUseCase<${itemType}, ${Entity}> {
      private readonly repository = inject(${Stem}Repository);

      ${topicsMethod(feature, 'get')}

      protected execute(id: ${itemType}): Observable<${Entity}> {
        return ${readOnce(feature)};
      }
    }
  `;
  return { name: `Find${Stem}`, content };
}

/** The expression that reads the entity with `id` by the best method there is. */
function readOnce({ names, id, has, paged }: Feature, operator?: string): string {
  const { one, many, label } = names;
  if (has.get) return `this.repository.get(id).pipe(${commas(operator)})`;
  if (has.watch) return `this.repository.watch(id).pipe(${commas('take(1)', operator)})`;
  return code`
    this.repository.${has.getList && !paged ? 'getList' : 'watchList'}().pipe(
      take(1),
      map((${many}) => {
        const ${one} = ${many}.find((candidate) => String(${member('candidate', id.name)}) === String(id));
        if (!${one}) {
          throw new Failure('notFound', 'This ${label} does not exist.');
        }
        return ${one};
      }),
      ${operator}
    )
  `;
}
