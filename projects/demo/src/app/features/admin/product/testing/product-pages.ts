import { replaceProvider } from 'arch-lib/testing';
import { PageDriver } from '../../../../testing/page-driver';
import { InMemoryKilnRepository } from '../../kiln/data/in-memory-kiln-repository';
import { KilnRepository } from '../../kiln/domain/kiln-repository';
import { firstKiln, secondKiln } from '../../kiln/testing/kiln-samples';
import { ProductRepository } from '../domain/product-repository';
import productRoutes from '../product.routes';

/** Opens the page at `path` below the list, over this repository. */
export function openProductPage(
  path: string,
  repository: Readonly<ProductRepository>,
): Promise<PageDriver> {
  fakeProductRelations();
  replaceProvider(ProductRepository, repository);
  return PageDriver.open([{ path: 'products', children: productRoutes }], `/products${path}`);
}

/** Puts the samples in place of the records that products refer to. */
export function fakeProductRelations(): void {
  const kilnRepository = new InMemoryKilnRepository();
  kilnRepository.records = [firstKiln, secondKiln];
  replaceProvider(KilnRepository, kilnRepository);
}
