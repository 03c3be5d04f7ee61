import { addImports, type SourceFile } from '../../../../code';
import type { Layer } from '../../../../spec/feature-spec';
import { type Feature, resolveTarget } from '../../model/feature';
import { topicSymbols } from '../domain/topic';
import { repositoryProvider } from '../entry/providers';
import { entryFiles } from './entry-files';
import { place } from './files';
import { domainFiles, httpFiles, inMemoryFiles, sampleFile, useCaseFiles } from './layer-files';
import { pageFiles } from './page-files';
import { sharedFiles } from './shared-files';
import { targetExports } from './target-files';

export interface PlanOptions {
  readonly folder: string;
  /** The folder of what all the app's features share. */
  readonly appFolder: string;
  readonly layers: readonly Layer[];
  readonly skipTests: boolean;
}

export function routesPath({ names }: Feature, folder: string): string {
  return `${folder}/${names.kebab}.routes.ts`;
}

/** The files of the chosen layers, and those of the layers below that they cannot do without. */
export function planFiles(feature: Feature, options: PlanOptions): SourceFile[] {
  const { folder, appFolder, layers } = options;
  const tests = !options.skipTests;
  const [domain, data, pages] = (['domain', 'data', 'presentation'] as const).map((layer) =>
    layers.includes(layer),
  );
  const needsData = data || pages;
  const http = data || (pages && feature.usesHttp);
  const presentation = pages ? pageFiles(feature, tests) : {};
  const shared = sharedFiles(feature, appFolder, presentation, pages && tests);
  const related = feature.targets.map((target) =>
    targetExports(resolveTarget(feature, target), target),
  );

  const own = addImports(
    [
      ...place(folder, { ...domainFiles(feature), ...useCaseFiles(feature, folder) }, domain),
      ...place(folder, needsData && inMemoryFiles(feature), data),
      ...place(folder, http && httpFiles(feature, data && tests), data),
      ...place(folder, needsData && entryFiles(feature, { hasPages: pages }), data),
      ...place(folder, presentation),
      ...place(folder, needsData && tests && sampleFile(feature), domain),
    ],
    Object.fromEntries([topicSymbols, shared.symbols, ...related].flatMap(Object.entries<string>)),
  );
  return [...own, ...shared.files];
}

/** A repository by itself, with a provider that stands in for a feature's. */
export function planRepository(feature: Feature, folder: string, skipTests: boolean): SourceFile[] {
  const { name, file } = providerOf(feature, folder);
  return addImports([
    ...place(folder, {
      ...domainFiles(feature),
      ...inMemoryFiles(feature),
      ...httpFiles(feature, !skipTests),
    }),
    ...place(folder, !skipTests && sampleFile(feature)),
    { path: file, content: `export const ${name}: Provider = ${repositoryProvider(feature)};` },
  ]);
}

export function providerOf({ names }: Feature, folder: string): { name: string; file: string } {
  return {
    name: `${names.stem}RepositoryProvider`,
    file: `${folder}/${names.kebab}-repository.provider.ts`,
  };
}
