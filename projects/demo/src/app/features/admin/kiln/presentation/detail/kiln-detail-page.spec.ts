import { Failure } from 'arch-lib';
import { throwError } from 'rxjs';
import { InMemoryKilnRepository } from '../../data/in-memory-kiln-repository';
import { openKilnPage } from '../../testing/kiln-pages';
import { firstKiln, secondKiln } from '../../testing/kiln-samples';

describe('KilnDetailPage', () => {
  let repository: InMemoryKilnRepository;

  beforeEach(() => {
    repository = new InMemoryKilnRepository();
    repository.records = [firstKiln, secondKiln];
  });

  it('shows the kiln', async () => {
    const page = await openKilnPage('/101', repository);

    expect(page.find('h1').textContent).toContain(firstKiln.name);
  });

  it('says so when it does not exist', async () => {
    const page = await openKilnPage('/999', repository);

    expect(page.text).toContain('Kiln not found');
  });

  it('deletes it only once that is confirmed', async () => {
    const page = await openKilnPage('/101', repository);

    await page.click('Delete');
    expect(repository.records).toEqual([firstKiln, secondKiln]);
    await page.click('Delete');

    expect(repository.records).toEqual([secondKiln]);
    expect(page.url).toBe('/kilns');
  });

  it('keeps it when deleting is cancelled', async () => {
    const page = await openKilnPage('/101', repository);

    await page.click('Delete');
    await page.click('Cancel');

    expect(page.url).toBe('/kilns/101');
    expect(repository.records).toEqual([firstKiln, secondKiln]);
  });

  it('says that it may have gone when deleting gets no answer', async () => {
    repository.delete = () => throwError(() => new Failure('timeout'));
    const page = await openKilnPage('/101', repository);

    await page.click('Delete');
    await page.click('Delete');

    expect(page.find('[role="alert"]').textContent).toContain('may have been deleted');
    expect(page.url).toBe('/kilns/101');
  });

  it('stays and says why when deleting fails', async () => {
    repository.delete = () => throwError(() => new Failure('conflict', 'It is in use.'));
    const page = await openKilnPage('/101', repository);

    await page.click('Delete');
    await page.click('Delete');

    expect(page.find('[role="alert"]').textContent).toContain('It is in use.');
    expect(page.url).toBe('/kilns/101');
  });
});
