import { fileName } from '../../../../naming';
import type { Project } from '../../../../workspace';
import type { Feature } from '../../model/feature';

/** The text of the update use case that is in a feature's folder, if there is one. */
export function readUpdate(
  { tree }: Project,
  folder: string,
  feature: Feature,
): string | undefined {
  const name = fileName(feature.conventions, `Update${feature.names.Stem}`, 'use-case');
  const path = `${folder}/domain/${name}.ts`;
  return tree.exists(path) ? tree.readText(path) : undefined;
}

export function takesEdit(source: string): boolean {
  return /\b(saveEdit|Edit|EditInput)\b/.test(source);
}
