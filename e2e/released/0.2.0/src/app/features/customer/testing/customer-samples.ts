import { Customer, CustomerDraft } from '../domain/customer';

export const firstCustomer: Customer = {
  id: '101',
  name: 'First name',
  tier: 'basic',
  visits: 10,
  notes: 'First notes',
};

export const secondCustomer: Customer = {
  id: '102',
  name: 'Second name',
  tier: 'gold',
  visits: 20,
  notes: 'Second notes',
};

export const customerDraft: CustomerDraft = {
  name: 'New name',
  tier: 'basic',
  visits: 30,
  notes: 'New notes',
};
