import { InMemoryKilnRepository } from '../../data/in-memory-kiln-repository';
import { openKilnPage } from '../../testing/kiln-pages';
import { firstKiln, secondKiln } from '../../testing/kiln-samples';

describe('KilnListPage', () => {
  let repository: InMemoryKilnRepository;

  beforeEach(() => {
    repository = new InMemoryKilnRepository();
    repository.records = [firstKiln, secondKiln];
  });

  it('lists the kilns', async () => {
    const page = await openKilnPage('', repository);

    expect(page.text).toContain(firstKiln.name);
    expect(page.text).toContain(secondKiln.name);
  });

  it('says so when there are none', async () => {
    repository.records = [];

    const page = await openKilnPage('', repository);

    expect(page.text).toContain('No kilns yet.');
  });

  it('takes its search from the address', async () => {
    const page = await openKilnPage('?q=nothing-like-this', repository);
    expect(page.text).toContain('No kilns match.');

    await page.click('Show all');

    expect(page.text).toContain(firstKiln.name);
    expect(page.url).toBe('/kilns');
  });

  it('links each row to its kiln', async () => {
    const page = await openKilnPage('', repository);

    await page.click(firstKiln.name);

    expect(page.url).toBe('/kilns/101');
  });
});
