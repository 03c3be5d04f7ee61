import { Product, ProductDraft } from '../domain/product';

export const firstProduct: Product = {
  id: '101',
  name: 'First name',
  price: 10,
  notes: 'First notes',
  tags: ['First tags'],
  size: 's',
};

export const secondProduct: Product = {
  id: '102',
  name: 'Second name',
  price: 20,
  notes: 'Second notes',
  tags: ['Second tags'],
  size: 'm',
};

export const productDraft: ProductDraft = {
  name: 'New name',
  price: 30,
  notes: 'New notes',
  tags: ['New tags'],
  size: 'l',
};
