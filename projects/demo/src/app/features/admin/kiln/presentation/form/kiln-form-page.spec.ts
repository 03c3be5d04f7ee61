import { Failure } from 'arch-lib';
import { throwError } from 'rxjs';
import { PageDriver } from '../../../../../testing/page-driver';
import { InMemoryKilnRepository } from '../../data/in-memory-kiln-repository';
import { openKilnPage } from '../../testing/kiln-pages';
import { firstKiln, secondKiln } from '../../testing/kiln-samples';

async function fillIn(page: PageDriver): Promise<void> {
  await page.fill('Name', 'New name');
  await page.choose('Fuel', 'Wood');
}

describe('KilnFormPage', () => {
  let repository: InMemoryKilnRepository;

  beforeEach(() => {
    repository = new InMemoryKilnRepository();
    repository.records = [firstKiln, secondKiln];
  });

  it('creates the kiln', async () => {
    const page = await openKilnPage('/new', repository);

    await fillIn(page);
    await page.click('Save');

    const saved = [...repository.records].pop();
    expect(repository.records.length).toBe(3);
    expect(saved?.name).toBe('New name');
    expect(saved?.fuel).toBe('wood');
    expect(page.url.endsWith('/new')).toBe(false);
  });

  it('saves changes to the kiln, and keeps the rest', async () => {
    const page = await openKilnPage('/101/edit', repository);

    await fillIn(page);
    await page.click('Save');

    const saved = [...repository.records].shift();
    expect(repository.records.length).toBe(2);
    expect(saved?.name).toBe('New name');
    expect(saved?.fuel).toBe('wood');
    expect(saved?.id).toEqual(firstKiln.id);
    expect(page.url).toBe('/kilns/101');
  });

  it('saves nothing while a required field is empty', async () => {
    const page = await openKilnPage('/new', repository);

    await page.fill('Name', '');
    await page.click('Save');

    expect(page.messageOf('Name')).toContain('required');
    expect(repository.records).toEqual([firstKiln, secondKiln]);
  });

  it('shows what the server objects to at its field', async () => {
    const fieldErrors = { name: ['It is taken.'] };
    repository.create = () =>
      throwError(() => new Failure('validation', 'Not saved.', { fieldErrors }));
    const page = await openKilnPage('/new', repository);

    await fillIn(page);
    await page.click('Save');

    expect(page.messageOf('Name')).toContain('It is taken.');
  });

  it('stays when the user declines to discard their input', async () => {
    const page = await openKilnPage('/new', repository);
    await fillIn(page);

    await page.click('Cancel');
    await page.click('Keep editing');

    expect(page.url).toBe('/kilns/new');
  });
});
