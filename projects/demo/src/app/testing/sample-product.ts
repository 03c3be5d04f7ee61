import type { Product } from '../shop/product';

export function sampleProduct(changes: Partial<Product> = {}): Product {
  return {
    id: 1,
    name: 'Plain teal mug',
    description: 'A mug.',
    price: 20,
    shape: 'mug',
    glaze: 'teal',
    finish: 'plain',
    stock: 3,
    weeklySales: 1,
    favourite: false,
    ...changes,
  };
}
