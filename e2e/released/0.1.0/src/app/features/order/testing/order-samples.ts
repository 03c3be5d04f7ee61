import { Order, OrderDraft } from '../domain/order';

export const firstOrder: Order = {
  number: 101,
  title: 'First title',
  total: 10,
  paid: true,
  placed: '2025-03-01T09:30:00.000Z',
  state: 'open',
  codes: [10],
  extra: null,
};

export const secondOrder: Order = {
  number: 102,
  title: 'Second title',
  total: 20,
  paid: false,
  placed: '2025-03-02T09:30:00.000Z',
  state: 'sent',
  codes: [20],
  extra: null,
};

export const orderDraft: OrderDraft = {
  title: 'New title',
  total: 30,
  paid: true,
  placed: '2025-03-03T09:30:00.000Z',
  state: 'open',
  codes: [30],
  extra: null,
};
