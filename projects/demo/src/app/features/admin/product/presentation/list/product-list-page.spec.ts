import { InMemoryProductRepository } from '../../data/in-memory-product-repository';
import { openProductPage } from '../../testing/product-pages';
import { firstProduct, secondProduct } from '../../testing/product-samples';

describe('ProductListPage', () => {
  let repository: InMemoryProductRepository;

  beforeEach(() => {
    repository = new InMemoryProductRepository();
    repository.records = [firstProduct, secondProduct];
  });

  it('lists the products', async () => {
    const page = await openProductPage('', repository);

    expect(page.text).toContain(firstProduct.name);
    expect(page.text).toContain(secondProduct.name);
  });

  it('says so when there are none', async () => {
    repository.records = [];

    const page = await openProductPage('', repository);

    expect(page.text).toContain('No products yet.');
  });

  it('takes its search from the address', async () => {
    const page = await openProductPage('?q=nothing-like-this', repository);
    expect(page.text).toContain('No products match.');

    await page.click('Show all');

    expect(page.text).toContain(firstProduct.name);
    expect(page.url).toBe('/products');
  });

  it('links each row to its product', async () => {
    const page = await openProductPage('', repository);

    await page.click(firstProduct.name);

    expect(page.url).toBe('/products/101');
  });
});
