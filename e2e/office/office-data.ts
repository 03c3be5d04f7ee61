import type { Collection } from '../support/record-store';

const FIRST = ['Ada', 'Bruno', 'Chiara', 'Dmitri', 'Efua', 'Farid', 'Greta'];
const LAST = ['Okafor', 'Lindqvist', 'Moreau', 'Tanaka', 'Novak'];
const JOBS = ['Boiler service', 'Roof repair', 'New windows', 'Rewiring'];

const ids = (count: number) => Array.from({ length: count }, (_, index) => index + 1);

export const customerName = (id: number) => `${FIRST[id % 7]} ${LAST[id % 5]} ${id}`;
export const orderTitle = (id: number) => `${JOBS[id % 4]} ${id}`;

const slips = (more: object = {}) =>
  ids(2).map((id) => ({ id, title: `Slip ${id}`, text: 'First text', marks: ['red'], ...more }));

/** Customer 1 has 12 orders, and order 1 has 12 notes. */
export const officeData = (): Record<string, Collection> => ({
  customers: {
    rows: ids(3000).map((id) => ({ id, name: customerName(id), email: `c${id}@example.com` })),
  },
  orders: {
    lock: 'version',
    defaults: { urgent: true },
    rows: ids(300).map((id) => ({
      id,
      title: orderTitle(id),
      status: 'new',
      customerId: id <= 12 ? 1 : id,
      tags: ['gas'],
      version: 1,
    })),
  },
  notes: { rows: ids(13).map((id) => ({ id, orderId: id <= 12 ? 1 : 2, text: `Note ${id}` })) },
  answers: { rows: ids(3).map((id) => ({ id, orderId: 1, noteId: 1, text: `Answer ${id}` })) },
  parts: { rows: ids(500).map((id) => ({ id, name: `Part ${id}` })) },
  meters: { rows: [{ id: 1, name: 'Gas', serial: 'G-17' }] },
  parcels: { defaults: { insured: true }, rows: [{ id: 1, weight: 2.5, price: '9.90' }] },
  memos: { rows: slips() },
  permits: { lock: 'version', rows: slips({ version: 1 }) },
  badges: { lock: 'etag', idempotent: true, rows: slips() },
});
