import { routePath } from 'arch-lib/router';

export const receiptPath = routePath('receipts/:shop/:receiptId', {
  params: { shop: 'string', receiptId: 'number' },
  query: { tab: ['items', 'notes'], tags: { list: 'string' }, paid: 'boolean' },
});
