import { addImports, type SourceFile } from '../../../../code';
import { fileName } from '../../../../naming';
import type { Feature } from '../../model/feature';
import type { Target } from '../../model/relations';
import { providersName } from '../entry/providers';
import { entryFiles, entryPaths } from './entry-files';
import { place } from './files';
import { domainFiles, httpFiles, inMemoryFiles, sampleFile, useCaseFiles } from './layer-files';

/** The file of each name that a feature imports from one that it refers to. */
export function targetExports(model: Feature, { folder }: Target): Record<string, string> {
  const { conventions, names } = model;
  const { Stem } = names;
  const paths = entryPaths(model);
  const repository = fileName(conventions, names.kebab, 'repository');
  const samples = `${folder}/testing/${names.kebab}-samples.ts`;
  return {
    [names.lookup]: `${folder}/${paths.lookup}`,
    [providersName(model)]: `${folder}/${paths.providers}`,
    [`Get${Stem}`]: `${folder}/domain/${fileName(conventions, `Get${Stem}`, 'use-case')}.ts`,
    [`${Stem}Repository`]: `${folder}/domain/${repository}.ts`,
    [`InMemory${Stem}Repository`]: `${folder}/data/in-memory-${repository}.ts`,
    [`${names.STEM}_API_URL`]: `${folder}/data/${names.kebab}-api-url.ts`,
    [names.first]: samples,
    [`second${Stem}`]: samples,
  };
}

/** What a ref needs of a feature that was written by release 0.1.0, without specs or without data. */
export function targetFiles(model: Feature, target: Target, tests: boolean): SourceFile[] {
  const { folder, spec, isReleased } = target;
  const has = (layer: 'data' | 'presentation'): boolean => spec.layers?.includes(layer) ?? true;
  const hasData = has('data') || has('presentation');
  const needed = {
    ...entryFiles(model, { hasPages: has('presentation'), isReleased, isTarget: true }),
    ...((tests || !hasData) && inMemoryFiles(model)),
    ...(!hasData && model.usesHttp && httpFiles(model, false)),
    ...(tests && sampleFile(model)),
  };
  const imported = {
    ...domainFiles(model),
    ...useCaseFiles(model, folder),
    ...httpFiles(model, false),
  };
  return addImports(
    place(folder, { ...inMemoryFiles(model), ...imported, ...needed }, false),
  ).filter(({ path }) => path.slice(folder.length + 1) in needed);
}
