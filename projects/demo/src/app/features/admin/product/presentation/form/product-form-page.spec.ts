import { Failure } from 'arch-lib';
import { throwError } from 'rxjs';
import { InMemoryProductRepository } from '../../data/in-memory-product-repository';
import { ProductPageDriver } from '../../testing/product-page-driver';
import { firstProduct, secondProduct } from '../../testing/product-samples';

function fillIn(page: ProductPageDriver): void {
  page.fill('product-name', 'New name');
  page.fill('product-price', '30');
  page.fill('product-stock', '30');
  page.fill('product-weekly-sales', '30');
  page.choose('product-shape', 3);
  page.choose('product-glaze', 3);
  page.choose('product-finish', 3);
  page.find('#product-favourite').click();
  page.fill('product-description', 'New description');
}

describe('ProductFormPage', () => {
  let repository: InMemoryProductRepository;

  beforeEach(() => {
    repository = new InMemoryProductRepository();
    repository.records = [firstProduct, secondProduct];
  });

  it('creates the product', async () => {
    const page = await ProductPageDriver.open('/product/new', repository);

    fillIn(page);
    await page.click('Save');

    const [saved] = repository.records.slice(-1);
    expect(repository.records.length).toBe(3);
    expect(saved?.name).toBe('New name');
    expect(saved?.price).toBe(30);
    expect(saved?.stock).toBe(30);
    expect(saved?.weeklySales).toBe(30);
    expect(saved?.shape).toBe('planter');
    expect(saved?.glaze).toBe('rust');
    expect(saved?.finish).toBe('striped');
    expect(saved?.favourite).toBe(true);
    expect(saved?.description).toBe('New description');
    expect(page.url).not.toBe('/product/new');
  });

  it('saves changes to the product, and keeps the rest', async () => {
    const page = await ProductPageDriver.open('/product/101/edit', repository);

    fillIn(page);
    await page.click('Save');

    const [saved] = repository.records;
    expect(repository.records.length).toBe(2);
    expect(saved?.name).toBe('New name');
    expect(saved?.price).toBe(30);
    expect(saved?.stock).toBe(30);
    expect(saved?.weeklySales).toBe(30);
    expect(saved?.shape).toBe('planter');
    expect(saved?.glaze).toBe('rust');
    expect(saved?.finish).toBe('striped');
    expect(saved?.favourite).toBe(false);
    expect(saved?.description).toBe('New description');
    expect(saved?.id).toEqual(firstProduct.id);
    expect(page.url).toBe('/product/101');
  });

  it('saves nothing while a required field is empty', async () => {
    const page = await ProductPageDriver.open('/product/new', repository);

    page.fill('product-name', '');
    await page.click('Save');

    expect(page.find('#product-name-error').textContent).toContain('required');
    expect(repository.records).toEqual([firstProduct, secondProduct]);
  });

  it('shows what the server objects to at its field', async () => {
    const fieldErrors = { name: ['It is taken.'] };
    repository.create = () =>
      throwError(() => new Failure('validation', 'Not saved.', { fieldErrors }));
    const page = await ProductPageDriver.open('/product/new', repository);

    fillIn(page);
    await page.click('Save');

    expect(page.find('#product-name-error').textContent).toContain('It is taken.');
  });

  it('stays when the user declines to discard their input', async () => {
    const confirm = window.confirm.bind(window);
    const page = await ProductPageDriver.open('/product/new', repository);
    fillIn(page);

    window.confirm = () => false;
    await page.click('Cancel');
    window.confirm = confirm;

    expect(page.url).toBe('/product/new');
  });
});
