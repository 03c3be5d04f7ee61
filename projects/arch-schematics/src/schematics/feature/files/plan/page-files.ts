import { fileName } from '../../../../naming';
import type { Feature } from '../../model/feature';
import { detailPage, detailTemplate, detailViewModel } from '../presentation/detail';
import { formFile } from '../presentation/form/form-file';
import { formPage, formTemplate } from '../presentation/form/page';
import { formViewModel } from '../presentation/form/view-model';
import { homePage, homeTemplate } from '../presentation/home';
import { labelsFile } from '../presentation/labels';
import { listPage, listTemplate } from '../presentation/list/page';
import { listViewModel } from '../presentation/list/view-model';
import type { PageKind } from '../presentation/page';
import { routes } from '../presentation/routes';
import { childLists } from '../../model/child-lists';
import { childListComponent, childListTemplate } from '../presentation/child-list';
import { formSpec } from '../specs/form-spec';
import { pagesFile } from '../specs/pages-file';
import { detailSpec, homeSpec, listSpec } from '../specs/read-page-specs';
import {
  detailViewModelSpec,
  formViewModelSpec,
  listViewModelSpec,
} from '../specs/view-model-specs';
import type { Files } from './files';

type Template = (feature: Feature) => string;

export function pageFiles(feature: Feature, tests: boolean): Files {
  const { conventions, names, sources, modes } = feature;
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
  return {
    [`${names.kebab}.routes.ts`]: routes(feature),
    [`presentation/${fileName(conventions, names.kebab, 'labels')}.ts`]: labelsFile(feature),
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
    }),
    ...childListFiles(feature),
    [`testing/${names.kebab}-pages.ts`]: tests && pagesFile(feature),
  };
}

function childListFiles(feature: Feature): Files {
  return Object.fromEntries(
    childLists(feature).flatMap((list) => [
      [`${list.path}.ts`, childListComponent(feature, list)],
      [`${list.path}.html`, childListTemplate(feature, list)],
    ]),
  );
}
