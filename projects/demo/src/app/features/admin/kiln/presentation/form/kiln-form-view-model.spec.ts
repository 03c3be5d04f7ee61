import { fakeUseCase, flush, testViewModel } from 'arch-lib/testing';
import { CreateKiln } from '../../domain/create-kiln';
import { GetKiln } from '../../domain/get-kiln';
import { UpdateKiln } from '../../domain/update-kiln';
import { firstKiln } from '../../testing/kiln-samples';
import { KilnFormViewModel } from './kiln-form-view-model';

async function open() {
  const getKiln = fakeUseCase(GetKiln);
  const createKiln = fakeUseCase(CreateKiln);
  const updateKiln = fakeUseCase(UpdateKiln);
  const page = testViewModel(KilnFormViewModel, {
    providers: [getKiln.provider, createKiln.provider, updateKiln.provider],
  });
  await flush();
  page.viewModel.form.patchValue({
    name: 'New name',
    fuel: 'wood',
  });
  page.viewModel.form.markAllAsDirty();
  return { page, getKiln, createKiln, updateKiln };
}

describe('KilnFormViewModel', () => {
  it('saves a valid form with CreateKiln', async () => {
    const { page, createKiln } = await open();

    void page.viewModel.save.submit();
    await flush();
    expect(createKiln.calls.length).toBe(1);
    await createKiln.lastCall.resolve(firstKiln);

    expect(page.viewModel.save.hasUnsavedInput()).toBe(false);
  });
});
