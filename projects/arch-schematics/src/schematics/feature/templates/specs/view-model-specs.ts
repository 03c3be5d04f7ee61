import { code, commas, type Fragment, member, paragraphs } from '../../../../code';
import type { Feature } from '../../model/feature';
import { formUseCases, opensCreated } from '../presentation/form/view-model';
import { inputsWithoutSample } from './form-spec';
import { validValues } from './form-steps';
import { test } from './page-spec';

// These answer each call by hand, and so reach what a page's spec cannot: the time in between.

export function listViewModelSpec(feature: Feature): string {
  const { names, paged, sources } = feature;
  const [first, second] = [`first${names.Stem}`, `second${names.Stem}`];
  const source = fakeOf(sources.list);
  const list = `page.viewModel.${names.many}`;
  const whole = code`
    const { page, ${source} } = await open();
    expect(${list}.isLoading()).toBe(true);

    await ${answer(feature, sources.list)}([${first}, ${second}]);

    expect(${list}.value()).toEqual([${first}, ${second}]);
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
  const leaves = code`
    const { page, ${source} } = await open();

    page.dispose();

    expect(${source}.lastCall.status).toBe('aborted');
  `;
  return viewModelSpec(
    `${names.Stem}ListViewModel`,
    opener(`${names.Stem}ListViewModel`, [sources.list]),
    paged
      ? test(`adds the next page, without repeating any ${names.label}`, byPage)
      : test(`loads the ${names.labels}`, whole),
    test('stops loading when the page is left', leaves),
  );
}

export function detailViewModelSpec(feature: Feature): string {
  const { names, has, sources } = feature;
  const source = fakeOf(sources.detail);
  const remove = `delete${names.Stem}`;
  const loads = code`
    const { page, ${source} } = await open();

    await ${answer(feature, sources.detail)}(first${names.Stem});

    expect(${source}.lastCall.input).toBe(${firstId(feature)});
    expect(page.viewModel.${names.one}.value()).toEqual(first${names.Stem});
  `;
  const deletes = code`
    const { page, ${remove} } = await open();
    const events = page.record(page.viewModel.events);

    void page.viewModel.${remove}(${firstId(feature)});
    void page.viewModel.${remove}(${firstId(feature)});
    await flush();
    await ${remove}.lastCall.resolve();

    expect(${remove}.calls.length).toBe(1);
    expect(events).toEqual(['deleted']);
  `;
  const name = `${names.Stem}DetailViewModel`;
  return viewModelSpec(
    name,
    opener(name, [sources.detail, has.delete && `Delete${names.Stem}`], routeOfFirst(feature)),
    test(`loads the ${names.label} that the route names`, loads),
    has.delete && test('deletes once, however often it is asked to', deletes),
  );
}

export function formViewModelSpec(feature: Feature): string {
  const { names, modes, sources, api } = feature;
  if (inputsWithoutSample(feature).length > 0) return '';
  const [mode] = modes;
  const method = mode === 'onCreate' ? 'create' : 'update';
  const save = `${method}${names.Stem}`;
  const reply = api.endpoints[method].reply === 'none' ? '' : `first${names.Stem}`;
  const once = code`
    const { page, ${save} } = await open();
    const events = page.record(page.viewModel.events);

    page.viewModel.save();
    page.viewModel.save();
    await flush();
    expect(page.viewModel.saving()).toBe(true);
    await ${save}.lastCall.resolve(${reply});
    page.viewModel.save();
    await flush();

    expect(${save}.calls.length).toBe(1);
    expect(events).toEqual([{ ${commas("type: 'saved'", opensCreated(feature) && `createdId: ${firstId(feature)}`)} }]);
    expect(page.viewModel.hasUnsavedInput()).toBe(false);
  `;
  const fails = code`
    const { page, ${save} } = await open();

    page.viewModel.save();
    await flush();
    await ${save}.lastCall.fail(new Failure('network', 'No connection.'));
    expect(page.viewModel.problems()).toEqual(['No connection.']);
    expect(page.viewModel.hasUnsavedInput()).toBe(true);

    page.viewModel.save();
    await flush();

    expect(${save}.calls.length).toBe(2);
    expect(page.viewModel.problems()).toEqual([]);
  `;
  const fillIn = code`
    ${mode === 'onUpdate' && `await ${answer(feature, sources.form)}(first${names.Stem});`}
    page.viewModel.form().patchValue(${validValues(feature, mode)});
    page.viewModel.form().markAllAsDirty();
  `;
  const name = `${names.Stem}FormViewModel`;
  return viewModelSpec(
    name,
    opener(name, formUseCases(feature), mode === 'onUpdate' && routeOfFirst(feature), fillIn),
    test('saves once, however often Save is clicked', once),
    test('says why saving failed, and can try again', fails),
  );
}

function viewModelSpec(name: string, open: string, ...tests: Fragment[]): string {
  return paragraphs(open, `describe('${name}', () => {\n${paragraphs(tests)}\n});`);
}

/** The function that makes the ViewModel, with a fake for each of its use cases. */
function opener(
  viewModel: string,
  useCases: readonly (string | false | undefined)[],
  route?: Fragment,
  then?: Fragment,
): string {
  const present = useCases.filter((name) => typeof name === 'string');
  const fakes = present.map(fakeOf);
  return code`
    async function open() {
      ${present.map((name) => `const ${fakeOf(name)} = fakeUseCase(${name});`)}
      const page = testViewModel(${viewModel}, {
        providers: [${commas(fakes.map((fake) => `${fake}.provider`))}],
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

function firstId({ names, id }: Feature): string {
  return member(`first${names.Stem}`, id.name);
}

function routeOfFirst(feature: Feature): string {
  return `params: { ${feature.names.stem}Id: ${firstId(feature)} },`;
}
