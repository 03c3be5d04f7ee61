import { Failure } from 'arch-lib';
import { throwError } from 'rxjs';
import { PageDriver } from '../../../../../testing/page-driver';
import { secondKiln } from '../../../kiln/testing/kiln-samples';
import { InMemoryProductRepository } from '../../data/in-memory-product-repository';
import { openProductPage } from '../../testing/product-pages';
import { firstProduct, secondProduct } from '../../testing/product-samples';

async function fillIn(page: PageDriver): Promise<void> {
  await page.fill('Name', 'New name');
  await page.fill('Price', '30');
  await page.fill('Stock', '30');
  await page.fill('Weekly sales', '30');
  await page.choose('Shape', 'Planter');
  await page.choose('Glaze', 'Rust');
  await page.choose('Finish', 'Striped');
  await page.pick('Kiln', secondKiln.name);
  await page.toggle('Favourite');
  await page.fill('Description', 'New description');
}

describe('ProductFormPage', () => {
  let repository: InMemoryProductRepository;

  beforeEach(() => {
    repository = new InMemoryProductRepository();
    repository.records = [firstProduct, secondProduct];
  });

  it('creates the product', async () => {
    const page = await openProductPage('/new', repository);

    await fillIn(page);
    await page.click('Save');

    const saved = [...repository.records].pop();
    expect(repository.records.length).toBe(3);
    expect(saved?.name).toBe('New name');
    expect(saved?.price).toBe(30);
    expect(saved?.stock).toBe(30);
    expect(saved?.weeklySales).toBe(30);
    expect(saved?.shape).toBe('planter');
    expect(saved?.glaze).toBe('rust');
    expect(saved?.finish).toBe('striped');
    expect(saved?.kilnId).toBe(102);
    expect(saved?.favourite).toBe(true);
    expect(saved?.description).toBe('New description');
    expect(page.url.endsWith('/new')).toBe(false);
  });

  it('saves changes to the product, and keeps the rest', async () => {
    const page = await openProductPage('/101/edit', repository);

    await fillIn(page);
    await page.click('Save');

    const saved = [...repository.records].shift();
    expect(repository.records.length).toBe(2);
    expect(saved?.name).toBe('New name');
    expect(saved?.price).toBe(30);
    expect(saved?.stock).toBe(30);
    expect(saved?.weeklySales).toBe(30);
    expect(saved?.shape).toBe('planter');
    expect(saved?.glaze).toBe('rust');
    expect(saved?.finish).toBe('striped');
    expect(saved?.kilnId).toBe(102);
    expect(saved?.favourite).toBe(false);
    expect(saved?.description).toBe('New description');
    expect(saved?.id).toEqual(firstProduct.id);
    expect(page.url).toBe('/products/101');
  });

  it('saves nothing while a required field is empty', async () => {
    const page = await openProductPage('/new', repository);

    await page.fill('Name', '');
    await page.click('Save');

    expect(page.messageOf('Name')).toContain('required');
    expect(repository.records).toEqual([firstProduct, secondProduct]);
  });

  it('shows what the server objects to at its field', async () => {
    const fieldErrors = { name: ['It is taken.'] };
    repository.create = () =>
      throwError(() => new Failure('validation', 'Not saved.', { fieldErrors }));
    const page = await openProductPage('/new', repository);

    await fillIn(page);
    await page.click('Save');

    expect(page.messageOf('Name')).toContain('It is taken.');
  });

  it('stays when the user declines to discard their input', async () => {
    const page = await openProductPage('/new', repository);
    await fillIn(page);

    await page.click('Cancel');
    await page.click('Keep editing');

    expect(page.url).toBe('/products/new');
  });
});
