import { ProductFinish, ProductGlaze, ProductShape } from '../domain/product';

export const PRODUCT_SHAPE_LABELS: Record<ProductShape, string> = {
  vase: 'Vase',
  mug: 'Mug',
  planter: 'Planter',
  teapot: 'Teapot',
  bowl: 'Bowl',
  lamp: 'Lamp',
  jug: 'Jug',
  bottle: 'Bottle',
};

export const PRODUCT_GLAZE_LABELS: Record<ProductGlaze, string> = {
  cobalt: 'Cobalt',
  ochre: 'Ochre',
  rust: 'Rust',
  teal: 'Teal',
  blush: 'Blush',
  sage: 'Sage',
  plum: 'Plum',
  moss: 'Moss',
  slate: 'Slate',
};

export const PRODUCT_FINISH_LABELS: Record<ProductFinish, string> = {
  plain: 'Plain',
  dipped: 'Dipped',
  striped: 'Striped',
  speckled: 'Speckled',
};
