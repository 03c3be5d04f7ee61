import { ProductSize } from '../domain/product';

export const PRODUCT_SIZE_LABELS: Record<ProductSize, string> = {
  s: 'S',
  m: 'M',
  l: 'L',
};
