import { code, member } from '../../../../code';
import { type Method, methods } from '../../../../spec/feature-spec';
import type { Feature } from '../../model/feature';
import { resultType } from './repository';

export interface UseCaseSource {
  readonly name: string;
  readonly content: string;
}

/** One use case for each method, and one more where the pages need a `get` that is not there. */
export function useCases(feature: Feature): UseCaseSource[] {
  const { names, has, sources } = feature;
  const finds = [sources.detail, sources.form].includes(`Find${names.Stem}`);
  return [
    ...methods.filter((method) => has[method]).map((method) => forMethod(feature, method)),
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
    update: [`{ ${names.one}, changes }`, `${names.Stem}Update`],
  };
  const [parameter, input] = inputs[method] ?? ['id', id.itemType];
  const output = resultType(feature, method);

  const update = code`
    export interface ${names.Stem}Update {
      readonly ${names.one}: ${names.Entity};
      readonly changes: ${requestTypes.onUpdate};
    }
  `;
  const content = code`
    ${method === 'update' && update}

    @Injectable()
    export class ${name} extends ${verb === 'Watch' && 'Stream'}UseCase<${input}, ${output}> {
      private readonly repository = inject(${names.Stem}Repository);

      protected execute(${parameter && `${parameter}: ${input}`}): Observable<${output}> {
        return this.repository.${method}(${parameter.replace(/[{}]/g, '')});
      }
    }
  `;
  return { name, content };
}

function find({ names, id, has, paged }: Feature): UseCaseSource {
  const { Stem, Entity, one, many, label } = names;
  const fromList = code`
    this.repository.${has.getList && !paged ? 'getList' : 'watchList'}().pipe(
      take(1),
      map((${many}) => {
        const ${one} = ${many}.find((candidate) => String(${member('candidate', id.name)}) === String(id));
        if (!${one}) {
          throw new Failure('notFound', 'This ${label} does not exist.');
        }
        return ${one};
      }),
    )
  `;
  const content = code`
    /** Reads one ${label} once, for which the repository has no method of its own. */
    @Injectable()
    export class Find${Stem} extends UseCase<${id.itemType}, ${Entity}> {
      private readonly repository = inject(${Stem}Repository);

      protected execute(id: ${id.itemType}): Observable<${Entity}> {
        return ${has.watch ? 'this.repository.watch(id).pipe(take(1))' : fromList};
      }
    }
  `;
  return { name: `Find${Stem}`, content };
}
