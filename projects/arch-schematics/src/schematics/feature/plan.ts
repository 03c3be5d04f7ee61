import { addImports, type SourceFile } from '../../code';
import { fileName } from '../../naming';
import type { Layer } from '../../spec/feature-spec';
import type { Feature } from './model/feature';
import { apiUrl, httpRepository } from './templates/data/http-repository';
import { inMemoryRepository } from './templates/data/in-memory-repository';
import { entity } from './templates/domain/entity';
import { repository } from './templates/domain/repository';
import { topicFile } from './templates/domain/topic';
import { useCases } from './templates/domain/use-cases';
import { detailPage, detailTemplate, detailViewModel } from './templates/presentation/detail';
import { formFile } from './templates/presentation/form/controls';
import { formPage, formTemplate } from './templates/presentation/form/page';
import { validationFile } from './templates/presentation/form/validation';
import { formViewModel } from './templates/presentation/form/view-model';
import { homePage, homeTemplate } from './templates/presentation/home';
import { listPage, listTemplate, listViewModel } from './templates/presentation/list';
import { type PageKind, stylesheetName } from './templates/presentation/page';
import { repositoryProvider, routes } from './templates/presentation/routes';
import { styles } from './templates/presentation/styles';
import { formSpec } from './templates/specs/form-spec';
import { httpSpec } from './templates/specs/http-spec';
import { pageDriver } from './templates/specs/page-driver';
import { detailSpec, homeSpec, listSpec } from './templates/specs/read-page-specs';
import { samples } from './templates/specs/samples';
import {
  detailViewModelSpec,
  formViewModelSpec,
  listViewModelSpec,
} from './templates/specs/view-model-specs';

export interface PlanOptions {
  readonly folder: string;
  readonly layers: readonly Layer[];
  readonly skipTests: boolean;
}

/** A file's content by its path in the feature. A file without content is not written. */
type Files = Record<string, string | false | undefined>;

export function routesPath({ names }: Feature, folder: string): string {
  return `${folder}/${names.kebab}.routes.ts`;
}

/** The files of the chosen layers, and those of the layers below that they cannot do without. */
export function planFiles(feature: Feature, options: PlanOptions): SourceFile[] {
  const { folder, layers } = options;
  const tests = !options.skipTests;
  const [domain, data, pages] = (['domain', 'data', 'presentation'] as const).map((layer) =>
    layers.includes(layer),
  );

  const needsData = data || pages;
  return addImports([
    ...place(folder, { ...domainFiles(feature), ...useCaseFiles(feature, folder) }, domain),
    ...place(
      folder,
      needsData && dataFiles(feature, data || feature.usesHttp, data && tests),
      data,
    ),
    ...place(folder, pages && presentationFiles(feature, tests)),
    ...place(folder, needsData && tests && sampleFile(feature), domain),
  ]);
}

/** A repository by itself, with a provider that stands in for a feature's routes. */
export function planRepository(feature: Feature, folder: string, skipTests: boolean): SourceFile[] {
  const { name, file } = providerOf(feature, folder);
  return addImports([
    ...place(folder, { ...domainFiles(feature), ...dataFiles(feature, true, !skipTests) }),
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

function place(folder: string, files: Files | false, chosen = true): SourceFile[] {
  return Object.entries(files || {}).flatMap(([path, content]) =>
    content ? { path: `${folder}/${path}`, content, onlyIfMissing: !chosen } : [],
  );
}

function domainFiles(feature: Feature): Files {
  const { conventions, names } = feature;
  return {
    [`domain/${fileName(conventions, names.kebab, 'entity')}.ts`]: entity(feature),
    [`domain/${fileName(conventions, names.kebab, 'repository')}.ts`]: repository(feature),
  };
}

function useCaseFiles(feature: Feature, folder: string): Files {
  const { conventions, names } = feature;
  return {
    [`domain/${fileName(conventions, names.kebab, 'topic')}.ts`]: topicFile(feature, folder),
    ...Object.fromEntries(
      useCases(feature).map(({ name, content }) => [
        `domain/${fileName(conventions, name, 'use-case')}.ts`,
        content,
      ]),
    ),
  };
}

function sampleFile(feature: Feature): Files {
  return { [`testing/${feature.names.kebab}-samples.ts`]: samples(feature) };
}

function dataFiles(feature: Feature, http: boolean, tests: boolean): Files {
  const name = fileName(feature.conventions, feature.names.kebab, 'repository');
  return {
    [`data/in-memory-${name}.ts`]: inMemoryRepository(feature),
    [`data/http-${name}.ts`]: http && httpRepository(feature),
    [`data/http-${name}.spec.ts`]: tests && httpSpec(feature),
    [`data/${feature.names.kebab}-api-url.ts`]: http && apiUrl(feature),
  };
}

function presentationFiles(feature: Feature, tests: boolean): Files {
  const { conventions, names, sources, modes } = feature;
  type Template = (feature: Feature) => string;
  const page = (
    kind: PageKind,
    ts: Template,
    html: Template,
    spec: Template,
    [viewModel, viewModelSpec]: Template[] = [],
  ): Files => {
    const path = (role: 'page' | 'view-model'): string =>
      `presentation/${kind}/${fileName(conventions, `${names.kebab}-${kind}`, role)}`;
    return {
      [`${path('page')}.ts`]: ts(feature),
      [`${path('page')}.html`]: html(feature),
      [`${path('page')}.spec.ts`]: tests && spec(feature),
      [`${path('view-model')}.ts`]: viewModel?.(feature),
      [`${path('view-model')}.spec.ts`]: tests && viewModelSpec?.(feature),
    };
  };
  const stylesheet = stylesheetName(feature);
  return {
    [`${names.kebab}.routes.ts`]: routes(feature),
    [`presentation/${stylesheet}`]: stylesheet && styles(feature),
    ...(sources.list
      ? page('list', listPage, listTemplate, listSpec, [listViewModel, listViewModelSpec])
      : page('home', homePage, homeTemplate, homeSpec)),
    ...(sources.detail &&
      page('detail', detailPage, detailTemplate, detailSpec, [
        detailViewModel,
        detailViewModelSpec,
      ])),
    ...(modes.length > 0 && {
      ...page('form', formPage, formTemplate, formSpec, [formViewModel, formViewModelSpec]),
      [`presentation/form/${names.kebab}-form.ts`]: formFile(feature),
      [`presentation/form/${names.kebab}-form-errors.ts`]: validationFile(feature),
    }),
    [`testing/${names.kebab}-page-driver.ts`]: tests && pageDriver(feature),
  };
}
