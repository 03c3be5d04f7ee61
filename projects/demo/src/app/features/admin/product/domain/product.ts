export const PRODUCT_SHAPES = [
  'vase',
  'mug',
  'planter',
  'teapot',
  'bowl',
  'lamp',
  'jug',
  'bottle',
] as const;
export type ProductShape = (typeof PRODUCT_SHAPES)[number];

export const PRODUCT_GLAZES = [
  'cobalt',
  'ochre',
  'rust',
  'teal',
  'blush',
  'sage',
  'plum',
  'moss',
  'slate',
] as const;
export type ProductGlaze = (typeof PRODUCT_GLAZES)[number];

export const PRODUCT_FINISHES = ['plain', 'dipped', 'striped', 'speckled'] as const;
export type ProductFinish = (typeof PRODUCT_FINISHES)[number];

export interface Product {
  readonly id: number;
  readonly name: string;
  readonly price: number;
  readonly stock: number;
  readonly weeklySales: number;
  readonly shape: ProductShape;
  readonly glaze: ProductGlaze;
  readonly finish: ProductFinish;
  readonly kilnId?: number;
  readonly favourite: boolean;
  readonly description: string;
}

export type ProductDraft = Omit<Product, 'id'>;
