import { Order, OrderDraft } from '../domain/order';

export const firstOrder: Order = {
  number: 101,
  title: 'First title',
  customerId: '101',
  paid: true,
  placed: '2025-03-01T09:30:00.000Z',
  state: 'open',
  codes: [10],
};

export const secondOrder: Order = {
  number: 102,
  title: 'Second title',
  customerId: '102',
  paid: false,
  placed: '2025-03-02T09:30:00.000Z',
  state: 'sent',
  codes: [20],
};

export const orderDraft: OrderDraft = {
  title: 'New title',
  customerId: '102',
  paid: true,
  placed: '2025-03-03T09:30:00.000Z',
  state: 'open',
  codes: [30],
};
