import { replaceProvider } from 'arch-lib/testing';
import { PageDriver } from '../../../../testing/page-driver';
import { KilnRepository } from '../domain/kiln-repository';
import kilnRoutes from '../kiln.routes';

/** Opens the page at `path` below the list, over this repository. */
export function openKilnPage(
  path: string,
  repository: Readonly<KilnRepository>,
): Promise<PageDriver> {
  replaceProvider(KilnRepository, repository);
  return PageDriver.open([{ path: 'kilns', children: kilnRoutes }], `/kilns${path}`);
}
