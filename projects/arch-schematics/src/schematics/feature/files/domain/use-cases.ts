import { code, commas, quote } from '../../../../code';
import { polledBy } from '../../../../spec/operation-kinds';
import type { Feature } from '../../model/feature';
import { takesRecord } from '../../model/lock';
import type { Operation } from '../../model/operations';
import { keyOf } from '../../model/parents';
import { readOnce } from './read-once';
import { parametersOf, resultType } from './repository';
import { rootService } from './service';
import { topicConstant, topicName } from './topic';
import { updateUseCase } from './update-use-case';

export interface UseCaseSource {
  readonly name: string;
  readonly content: string;
}

/** One use case for each operation, and one more where the pages need a `get` that is not there. */
export function useCases(feature: Feature, folder: string): UseCaseSource[] {
  const sources = feature.operations.map((each) =>
    each.kind === 'update' ? updateUseCase(feature, each) : passingOn(feature, each, folder),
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
  const parameters = parametersOf(feature, operation);
  const given = commas(parameters.map(({ name }) => name));
  // A use case has one input, so a draft and its key come as an object.
  const isBundled = parameters.length > 1;
  const parameter = isBundled ? `{ ${given} }` : given;
  const input = isBundled ? `${feature.names.Stem}Creation` : (parameters.at(0)?.type ?? 'void');
  const bundle = code`
    export interface ${input} {
      ${parameters.map(({ name, type }) => `readonly ${name}: ${type};`)}
    }
  `;
  const output = resultType(feature, operation);

  const content = code`
    ${isBundled && `${bundle}\n`}
    ${rootService(feature)}
    export class ${useCase} extends ${baseClass(operation)}<${input}, ${output}> {
      ${baseClass(operation) === 'ReadUseCase' && readName(folder, method)}
      private readonly repository = inject(${feature.names.Stem}Repository);

      ${!polledBy(operation) && topicsMethod(feature, operation)}

      protected execute(${parameter && `${parameter}: ${input}`}): Observable<${output}> {
        return this.repository.${method}(${given});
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
  if (takesRecord(feature, operation)) {
    const { one, Entity } = feature.names;
    return topics(`changes(${one}: ${Entity})`, `${topic}.deleted(${keyOf(feature, one)})`);
  }
  const change = operation.removes ? 'deleted' : 'one';
  return topics(`changes(${name}: ${type})`, `${topic}.${change}(${name})`);
}

function readsOne({ names, recordKey: { name, type } }: Feature): string {
  return topics(`reads(${name}: ${type})`, `${topicConstant(names.kebab)}.one(${name})`);
}

function topics(head: string, value: string): string {
  return `protected ${head}: Topics {\nreturn ${value};\n}`;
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
