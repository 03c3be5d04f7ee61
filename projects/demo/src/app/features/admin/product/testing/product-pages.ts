import { replaceProvider } from 'arch-lib/testing';
import { PageDriver } from '../../../../testing/page-driver';
import { ProductRepository } from '../domain/product-repository';
import productRoutes from '../product.routes';

/** Opens the page at `path` below the list, over this repository. */
export function openProductPage(path: string, repository: ProductRepository): Promise<PageDriver> {
  replaceProvider(ProductRepository, repository);
  return PageDriver.open([{ path: 'products', children: productRoutes }], `/products${path}`);
}
