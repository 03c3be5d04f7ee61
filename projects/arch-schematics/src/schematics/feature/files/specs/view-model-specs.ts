import { code, commas, type Fragment, key, member, paragraphs } from '../../../../code';
import { useCaseName } from '../../../../spec/operation-kinds';
import type { Feature } from '../../model/feature';
import { takesRecord } from '../../model/lock';
import { type Operation, operationsOf } from '../../model/operations';
import { keyOf } from '../../model/parents';
import { inputsWithoutSample } from '../../model/valid-values';
import { formsOf } from '../kits';
import { actionMethod } from '../presentation/actions';
import { formUseCases } from '../presentation/form/view-model';
import { test } from './page-spec';
import { fakeRelations } from './pages-file';

// These answer each call by hand, and so reach what a page's spec cannot: the time in between.

export function listViewModelSpec(feature: Feature): string {
  const { names, sources, api } = feature;
  const [first, second] = [names.first, `second${names.Stem}`];
  const both = commas(first, api.paging.size > 1 && second);
  const source = fakeOf(sources.list);
  const list = `page.viewModel.${names.many}`;
  const whole = code`
    const { page, ${source} } = await open();
    expect(${list}.isLoading()).toBe(true);

    await ${answer(feature, sources.list)}([${both}]);

    expect(${list}.value()).toEqual([${both}]);
  `;
  const byPage = code`
    const { page, ${source} } = await open();
    await ${source}.lastCall.resolve({ items: [${first}], hasMore: true });

    void ${list}.loadMore();
    await flush();
    await ${source}.lastCall.resolve({ items: [${first}, ${second}], hasMore: false });

    expect(${source}.lastCall.input.page).toBe(2);
    expect(${list}.items()).toEqual([${first}, ${second}]);
  `;
  const byNumber = code`
    const { page, ${source} } = await open();

    page.setRoute({ queryParams: { page: 2 } });
    await flush();
    await ${source}.lastCall.resolve({ items: [${second}], hasMore: false });

    expect(${source}.lastCall.input.page).toBe(2);
    expect(${list}.value()).toEqual([${second}]);
  `;
  const loading = {
    whole: test(`loads the ${names.labels}`, whole),
    scroll: test(`adds the next page, without repeating any ${names.label}`, byPage),
    numbered: test('loads the page that the address names', byNumber),
  };
  return viewModelSpec(
    `${names.Stem}ListViewModel`,
    opener(feature, 'List', [sources.list], { route: routeOf(feature, false) }),
    loading[feature.list.kind],
  );
}

export function detailViewModelSpec(feature: Feature): string {
  const { names, sources } = feature;
  const source = fakeOf(sources.detail);
  const actions = operationsOf(feature, 'action');
  const loads = code`
    const { page, ${source} } = await open();

    await ${answer(feature, sources.detail)}(${names.first});

    expect(${source}.lastCall.input).toEqual(${keyOf(feature, names.first)});
    expect(page.viewModel.${names.one}.value()).toEqual(${names.first});
  `;
  const name = `${names.Stem}DetailViewModel`;
  return viewModelSpec(
    name,
    opener(feature, 'Detail', [sources.detail, ...actions.map(({ useCase }) => useCase)], {
      route: routeOf(feature, true),
      provider:
        actions.length > 0 &&
        '{ provide: ConfirmationDialog, useValue: { open: () => Promise.resolve(true) } }',
    }),
    test(`loads the ${names.label} that the route names`, loads),
    actions.map((action) => actsOnce(feature, action)),
  );
}

function actsOnce(feature: Feature, action: Operation<'action'>): string {
  const { useCase, removes, does, done } = action;
  const [fake, method] = [fakeOf(useCase), actionMethod(feature, action)];
  const { names, sources } = feature;
  const needsRecord = takesRecord(feature, action);
  return test(
    `${does} once, however often it is asked to`,
    code`
      const { ${commas('page', needsRecord && fakeOf(sources.detail), fake)} } = await open();
      ${needsRecord && `await ${answer(feature, sources.detail)}(${names.first});`}
      ${removes && 'const events = page.record(page.viewModel.events);'}

      void page.viewModel.${method}();
      await flush();
      void page.viewModel.${method}();
      await flush();
      await ${fake}.lastCall.resolve();

      expect(${fake}.calls.length).toBe(1);
      ${removes && `expect(events).toEqual(['${done}']);`}
    `,
  );
}

export function formViewModelSpec(feature: Feature): string {
  const { names, modes, sources, api } = feature;
  if (inputsWithoutSample(feature).length > 0) return '';
  const [mode] = modes;
  const method = mode === 'onCreate' ? 'create' : 'update';
  const save = `${method}${names.Stem}`;
  const reply = api.endpoints[method].reply === 'none' ? '' : names.first;
  const saves = code`
    const { page, ${save} } = await open();

    void page.viewModel.save.submit();
    await flush();
    expect(${save}.calls.length).toBe(1);
    await ${save}.lastCall.resolve(${reply});

    expect(page.viewModel.save.hasUnsavedInput()).toBe(false);
  `;
  const fillIn = code`
    ${mode === 'onUpdate' && `await ${answer(feature, sources.form)}(${names.first});`}
    ${formsOf(feature).fillIn(feature, mode, 'page.viewModel.form')}
  `;
  const route = routeOf(feature, mode === 'onUpdate');
  return viewModelSpec(
    `${names.Stem}FormViewModel`,
    opener(feature, 'Form', formUseCases(feature), { route, then: fillIn }),
    test(`saves a valid form with ${useCaseName(method, names.Stem)}`, saves),
  );
}

function viewModelSpec(name: string, open: string, ...tests: Fragment[]): string {
  return paragraphs(open, `describe('${name}', () => {\n${paragraphs(tests)}\n});`);
}

/** The function that makes the ViewModel, with a fake for each of its use cases. */
function opener(
  feature: Feature,
  page: 'List' | 'Detail' | 'Form',
  useCases: readonly (string | false | undefined)[],
  { route, provider, then }: Partial<Record<'route' | 'provider' | 'then', Fragment>>,
): string {
  const present = useCases.filter((name) => typeof name === 'string');
  const fakes = present.map(fakeOf);
  return code`
    async function open() {
      ${fakeRelations(feature)}
      ${present.map((name) => `const ${fakeOf(name)} = fakeUseCase(${name});`)}
      const page = testViewModel(${feature.names.Stem}${page}ViewModel, {
        providers: [${commas(
          fakes.map((fake) => `${fake}.provider`),
          provider,
        )}],
        ${route}
      });
      await flush();
      ${then}
      return { ${commas('page', fakes)} };
    }
  `;
}

function fakeOf(useCase = ''): string {
  return useCase.replace(/^./, (letter) => letter.toLowerCase());
}

/** The fake's method that gives a page its data. A stream stays open. */
function answer({ names }: Feature, useCase: string | undefined): string {
  const method = useCase?.startsWith(`Watch${names.Stem}`) ? 'emit' : 'resolve';
  return `${fakeOf(useCase)}.lastCall.${method}`;
}

/** The params of the first sample's parents and, for a page of one record, of its id. */
function routeOf({ names, parents, id, idParam }: Feature, hasId: boolean): Fragment {
  const valueOf = (name: string): string => member(names.first, name);
  const params = commas(
    parents.map(({ name }) => `${key(name)}: ${valueOf(name)}`),
    hasId && `${idParam}: ${valueOf(id.name)}`,
  );
  return params && `params: { ${params} },`;
}
