import { exploreRaces, flush, testViewModel } from 'arch-lib/testing';
import { SearchProducts } from '../../domain/search-products';
import { SearchViewModel } from './search-view-model';

afterEach(() => vi.useRealTimers());

it('never shows the results of an older search', async () => {
  vi.useFakeTimers();
  await exploreRaces(async (race) => {
    const search = race.fake(SearchProducts, (text) => [{ id: '1', name: text, price: 1 }]);
    const { viewModel } = testViewModel(SearchViewModel, { providers: [search.provider] });
    await flush();

    viewModel.text.set('lamp');
    await flush();
    vi.advanceTimersByTime(300);

    return () => expect(viewModel.found.value()?.[0].name).not.toBe('');
  });
});
