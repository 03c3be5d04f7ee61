import { topic, withId } from 'arch-lib/cache';
import { Product } from './product';

/** What the use cases read and change, so that every page follows a write. Keep its name unique. */
export const PRODUCT_TOPIC = topic<number>(
  'projects/demo/admin/product',
  withId((record: Product) => record.id),
);
