import { Product, ProductDraft } from '../domain/product';

export const firstProduct: Product = {
  id: 101,
  name: 'First name',
  price: 10,
  stock: 10,
  weeklySales: 10,
  shape: 'vase',
  glaze: 'cobalt',
  finish: 'plain',
  kilnId: 101,
  favourite: true,
  description: 'First description',
};

export const secondProduct: Product = {
  id: 102,
  name: 'Second name',
  price: 20,
  stock: 20,
  weeklySales: 20,
  shape: 'mug',
  glaze: 'ochre',
  finish: 'dipped',
  kilnId: 102,
  favourite: false,
  description: 'Second description',
};

export const productDraft: ProductDraft = {
  name: 'New name',
  price: 30,
  stock: 30,
  weeklySales: 30,
  shape: 'planter',
  glaze: 'rust',
  finish: 'striped',
  kilnId: 102,
  favourite: true,
  description: 'New description',
};
