import { Customer, CustomerDraft } from '../domain/customer';

export const firstCustomer: Customer = {
  id: '101',
  name: 'First name',
  born: '2025-03-01',
  visits: 10,
};

export const secondCustomer: Customer = {
  id: '102',
  name: 'Second name',
  born: '2025-03-02',
  visits: 20,
};

export const customerDraft: CustomerDraft = {
  name: 'New name',
  born: '2025-03-03',
  visits: 30,
};
