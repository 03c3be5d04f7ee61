import { fakeUseCase, flush, testViewModel } from 'arch-lib/testing';
import { ConfirmationDialog } from 'arch-lib/ui';
import { DeleteKiln } from '../../domain/delete-kiln';
import { GetKiln } from '../../domain/get-kiln';
import { firstKiln } from '../../testing/kiln-samples';
import { KilnDetailViewModel } from './kiln-detail-view-model';

async function open() {
  const getKiln = fakeUseCase(GetKiln);
  const deleteKiln = fakeUseCase(DeleteKiln);
  const page = testViewModel(KilnDetailViewModel, {
    providers: [
      getKiln.provider,
      deleteKiln.provider,
      { provide: ConfirmationDialog, useValue: { open: () => Promise.resolve(true) } },
    ],
    params: { kilnId: firstKiln.id },
  });
  await flush();
  return { page, getKiln, deleteKiln };
}

describe('KilnDetailViewModel', () => {
  it('loads the kiln that the route names', async () => {
    const { page, getKiln } = await open();

    await getKiln.lastCall.resolve(firstKiln);

    expect(getKiln.lastCall.input).toEqual(firstKiln.id);
    expect(page.viewModel.kiln.value()).toEqual(firstKiln);
  });

  it('deletes once, however often it is asked to', async () => {
    const { page, deleteKiln } = await open();
    const events = page.record(page.viewModel.events);

    void page.viewModel.deleteKiln();
    await flush();
    void page.viewModel.deleteKiln();
    await flush();
    await deleteKiln.lastCall.resolve();

    expect(deleteKiln.calls.length).toBe(1);
    expect(events).toEqual(['deleted']);
  });
});
