import { fakeUseCase, flush, testViewModel } from 'arch-lib/testing';
import { GetKilnList } from '../../domain/get-kiln-list';
import { firstKiln, secondKiln } from '../../testing/kiln-samples';
import { KilnListViewModel } from './kiln-list-view-model';

async function open() {
  const getKilnList = fakeUseCase(GetKilnList);
  const page = testViewModel(KilnListViewModel, {
    providers: [getKilnList.provider],
  });
  await flush();
  return { page, getKilnList };
}

describe('KilnListViewModel', () => {
  it('loads the kilns', async () => {
    const { page, getKilnList } = await open();
    expect(page.viewModel.kilns.isLoading()).toBe(true);

    await getKilnList.lastCall.resolve([firstKiln, secondKiln]);

    expect(page.viewModel.kilns.value()).toEqual([firstKiln, secondKiln]);
  });
});
