import { Failure } from 'arch-lib';
import { throwError } from 'rxjs';
import { InMemoryProductRepository } from '../../data/in-memory-product-repository';
import { openProductPage } from '../../testing/product-pages';
import { firstProduct, secondProduct } from '../../testing/product-samples';

describe('ProductDetailPage', () => {
  let repository: InMemoryProductRepository;

  beforeEach(() => {
    repository = new InMemoryProductRepository();
    repository.records = [firstProduct, secondProduct];
  });

  it('shows the product', async () => {
    const page = await openProductPage('/101', repository);

    expect(page.find('h1').textContent).toContain(firstProduct.name);
  });

  it('says so when it does not exist', async () => {
    const page = await openProductPage('/999', repository);

    expect(page.text).toContain('Product not found');
  });

  it('deletes it only once that is confirmed', async () => {
    const page = await openProductPage('/101', repository);

    await page.click('Delete');
    expect(repository.records).toEqual([firstProduct, secondProduct]);
    await page.click('Delete');

    expect(repository.records).toEqual([secondProduct]);
    expect(page.url).toBe('/products');
  });

  it('keeps it when deleting is cancelled', async () => {
    const page = await openProductPage('/101', repository);

    await page.click('Delete');
    await page.click('Cancel');

    expect(page.url).toBe('/products/101');
    expect(repository.records).toEqual([firstProduct, secondProduct]);
  });

  it('says that it may have gone when deleting gets no answer', async () => {
    repository.delete = () => throwError(() => new Failure('timeout'));
    const page = await openProductPage('/101', repository);

    await page.click('Delete');
    await page.click('Delete');

    expect(page.find('[role="alert"]').textContent).toContain('may have been deleted');
    expect(page.url).toBe('/products/101');
  });

  it('stays and says why when deleting fails', async () => {
    repository.delete = () => throwError(() => new Failure('conflict', 'It is in use.'));
    const page = await openProductPage('/101', repository);

    await page.click('Delete');
    await page.click('Delete');

    expect(page.find('[role="alert"]').textContent).toContain('It is in use.');
    expect(page.url).toBe('/products/101');
  });
});
