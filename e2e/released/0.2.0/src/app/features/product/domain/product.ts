export const PRODUCT_SIZES = ['s', 'm', 'l'] as const;
export type ProductSize = (typeof PRODUCT_SIZES)[number];

export interface Product {
  readonly id: string;
  readonly name: string;
  readonly price?: number;
  readonly tags?: string[];
  readonly size?: ProductSize;
}

export type ProductDraft = Omit<Product, 'id'>;
