import { code, quote } from '../../../../code';
import { constant } from '../../../../naming';
import { polledBy } from '../../../../spec/operation-kinds';
import type { Feature } from '../../model/feature';
import { keyOf } from '../../model/parents';

/** Not among the library's reserved symbols, since a feature may well be called "topic". */
export const topicSymbols = { topic: 'arch-lib/cache', withId: 'arch-lib/cache' };

/** The constant that holds a feature's topic: `ORDER_ITEM_TOPIC`. */
export function topicConstant(featureName: string): string {
  return `${constant(featureName)}_TOPIC`;
}

/** No two features share a folder, so the name is unique in every app of the workspace. */
export function topicName(folder: string): string {
  return folder.replace(/\/src\/app\/features(?=\/)/, '').slice(1);
}

/** Nothing for a feature that has only streams. */
export function topicFile(feature: Feature, folder: string): string | false {
  const { names, recordKey, operations, sources } = feature;
  const isUsed = operations.some((operation) => !polledBy(operation)) || sources.form;
  const typeArgument = recordKey.type !== 'string' && `<${recordKey.type}>`;
  const id = `(record: ${names.Entity}) => (${keyOf(feature, 'record')})`;
  return (
    Boolean(isUsed) &&
    code`
      /** What the use cases read and change, so that every page follows a write. Keep its name unique. */
      export const ${topicConstant(names.kebab)} = topic${typeArgument}(${quote(topicName(folder))}, withId(${id}));
    `
  );
}
