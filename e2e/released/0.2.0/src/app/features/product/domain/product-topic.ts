import { topic } from 'arch-lib/cache';

/** What the use cases read and change, so that every page follows a write. Keep its name unique. */
export const PRODUCT_TOPIC = topic<string>('product');
