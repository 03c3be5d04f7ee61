import { fileName, pascal } from '../../naming';
import type { Part } from '../../feature-parts/part';
import { topicConstant, topicName } from '../feature/files/domain/topic';
import type { Call } from './call';

/** What a use case reads or changes of its feature's topic. */
export interface TopicUse {
  readonly method: 'reads' | 'changes';
  /** The parameter of that method, if it needs the input. */
  readonly parameter: string;
  readonly topics: string;
  /** For a read, the start of its name, which no other feature shares. */
  readonly owner: string;
}

export interface FeatureTopic {
  readonly name: string;
  readonly file: string;
  readonly idType: string;
}

/** The repository's methods whose meaning is known, and how each names its record. */
const knownMethods = new Map<string, readonly [TopicUse['method'], ('one' | 'deleted')?]>([
  ['get', ['reads', 'one']],
  ['getList', ['reads']],
  ['create', ['changes']],
  ['update', ['changes']],
  ['delete', ['changes', 'deleted']],
]);

/** The topic of the part's feature. A feature from before the cache has none. */
export function findTopic({ feature, project, conventions }: Part): FeatureTopic | undefined {
  if (!feature) return undefined;
  const name = topicConstant(feature.name);
  const file = `${feature.folder}/domain/${fileName(conventions, feature.name, 'topic')}.ts`;
  const text = project.tree.exists(file) ? project.tree.readText(file) : '';
  const [declaration, idType = 'string'] =
    new RegExp(`export const ${name}\\b[^=]*=\\s*topic(?:<(.+?)>)?\\(`).exec(text) ?? [];
  return declaration ? { name, file, idType } : undefined;
}

/** Nothing unless the call is to a standard method of the feature's own repository. */
export function useOfTopic(
  { feature, symbols }: Part,
  topic: FeatureTopic,
  { owner, name, parameters, input }: Call,
): TopicUse | undefined {
  const isOwn =
    feature &&
    owner.name === `${pascal(feature.name)}Repository` &&
    owner.declaration?.getSourceFile().fileName.startsWith(`${feature.folder}/`);
  const [method, record] = knownMethods.get(name) ?? [];
  if (!isOwn || !method) return undefined;

  symbols.find(`${topic.file}#${topic.name}`, 'feature');
  // The whole topic is never wrong. It only refreshes more than one record would.
  const id = input.text === topic.idType && parameters.find(({ type }) => type)?.name;
  return record && id
    ? {
        method,
        parameter: `${id}: ${input.text}`,
        topics: `${topic.name}.${record}(${id})`,
        owner: topicName(feature.folder),
      }
    : { method, parameter: '', topics: topic.name, owner: topicName(feature.folder) };
}
