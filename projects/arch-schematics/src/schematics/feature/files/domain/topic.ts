import { code, quote } from '../../../../code';
import { constant } from '../../../../naming';
import { polledBy } from '../../../../spec/operation-kinds';
import type { Feature } from '../../model/feature';

/** The constant that holds a feature's topic: `ORDER_ITEM_TOPIC`. */
export function topicConstant(featureName: string): string {
  return `${constant(featureName)}_TOPIC`;
}

/** Nothing for a feature that has only streams. */
export function topicFile(
  { names, recordKey, operations, sources }: Feature,
  folder: string,
): string | false {
  const isUsed = operations.some((operation) => !polledBy(operation)) || sources.form;
  // No two features share a folder, so the name is unique in every app of the workspace.
  const name = folder.replace(/\/src\/app\/features(?=\/)/, '').slice(1);
  return (
    Boolean(isUsed) &&
    code`
      import { topic } from 'arch-lib/cache';

      /** What the use cases read and change, so that every page follows a write. Keep its name unique. */
      export const ${topicConstant(names.kebab)} = topic<${recordKey.type}>(${quote(name)});
    `
  );
}
