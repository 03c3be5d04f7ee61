import { code, commas, type Fragment, quote } from '../../../../code';
import type { Feature } from '../../model/feature';
import { operationsOf } from '../../model/operations';
import { text } from '../../model/text';
import { providersName } from '../entry/providers';
import { uiOf } from '../kits';
import { type PageKind, pageName } from './page';

const viewModels = { list: 'List', detail: 'Detail', form: 'Form' };

export function routes(feature: Feature): string {
  const { names, sources, modes, idParam } = feature;
  const home = `{ path: '', title: ${text(names.Labels).code}, component: ${pageName(feature, 'home')} },`;
  const shared = commas(ownProviders(feature), dialogProvider(feature));
  return code`
    export default [
      {
        path: '',
        ${shared && `// For what only these pages share.\nproviders: [${shared}],`}
        children: [
          ${sources.list ? scoped(feature, 'list', '', names.Labels) : home}
          ${modes.includes('onCreate') && scoped(feature, 'form', 'new', `New ${names.label}`)}
          ${sources.detail && scoped(feature, 'detail', `:${idParam}`, names.Label)}
          ${modes.includes('onUpdate') && scoped(feature, 'form', `:${idParam}/edit`, `Edit ${names.label}`)}
        ],
      },
    ] satisfies Routes;
  `;
}

function scoped(
  feature: Feature,
  kind: Exclude<PageKind, 'home'>,
  path: string,
  title: string,
): string {
  const { names, parents, idParam } = feature;
  const params = [...parents.map(({ name }) => name), ...(path.includes(':') ? [idParam] : [])];
  return code`
    scopedRoute({
      path: '${path}',
      title: ${text(title).code},
      ${params.length > 0 && `recreateOn: [${commas(params.map(quote))}],`}
      providers: [provideViewModel(${names.Stem}${viewModels[kind]}ViewModel)],
      component: ${pageName(feature, kind)},
    }),
  `;
}

/** What the app's own providers would hold, if they could be edited. */
function ownProviders(feature: Feature): Fragment {
  const related = feature.targets.filter(({ isSelf }) => !isSelf);
  return !feature.providesAtRoot && [feature, ...related].map((each) => `${providersName(each)}()`);
}

/** Here and not at the root, so that a kit's dialog is loaded with the pages that ask questions. */
function dialogProvider(feature: Feature): Fragment {
  const { sources, modes } = feature;
  const acts = operationsOf(feature, 'action').length > 0 && sources.detail !== undefined;
  const asks = modes.length > 0 || acts;
  return asks && uiOf(feature).dialogProvider;
}
