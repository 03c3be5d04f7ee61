import { code, commas, type Fragment } from '../../../../code';
import type { Feature } from '../../model/feature';
import { useCases } from '../domain/use-cases';
import { formUseCases } from './form/view-model';
import { type PageKind, pageName } from './page';

export function routes(feature: Feature): string {
  const { names, sources, has, modes } = feature;
  const { Stem, stem } = names;
  const creates = modes.includes('onCreate');
  const updates = modes.includes('onUpdate');
  const byPage = {
    list: [sources.list],
    detail: sources.detail ? [sources.detail, has.delete && `Delete${Stem}`] : [],
    form: formUseCases(feature),
  };
  const used = Object.values(byPage).flat();
  const others = useCases(feature).map(({ name }) => !used.includes(name) && name);

  const scoped = (kind: PageKind, path: string, title: string, providers: Fragment): string => code`
    scopedRoute({
      path: '${path}',
      title: '${title}',
      ${path.includes(':') && `recreateOn: ['${stem}Id'],`}
      providers: ${providers},
      component: ${pageName(feature, kind)},
    }),
  `;
  const providersOf = (page: 'List' | 'Detail' | 'Form', sourceNames: Fragment): string =>
    `[${commas(`provideViewModel(${Stem}${page}ViewModel)`, sourceNames)}]`;
  const shared = creates && updates;
  const formProviders = shared ? 'formProviders' : providersOf('Form', byPage.form);
  const home = `{ path: '', title: '${names.Labels}', component: ${pageName(feature, 'home')} },`;

  return code`
    ${shared && `const formProviders = ${providersOf('Form', byPage.form)};`}

    export default [
      {
        path: '',
        // The one place where the repository is chosen.
        providers: [${commas(repositoryProvider(feature), others)}],
        children: [
          ${sources.list ? scoped('list', '', names.Labels, providersOf('List', byPage.list)) : home}
          ${creates && scoped('form', 'new', `New ${names.label}`, formProviders)}
          ${sources.detail && scoped('detail', `:${stem}Id`, names.Label, providersOf('Detail', byPage.detail))}
          ${updates && scoped('form', `:${stem}Id/edit`, `Edit ${names.label}`, formProviders)}
        ],
      },
    ] satisfies Routes;
  `;
}

export function repositoryProvider({ names: { Stem }, usesHttp }: Feature): string {
  return `{ provide: ${Stem}Repository, useExisting: ${usesHttp ? 'Http' : 'InMemory'}${Stem}Repository }`;
}
