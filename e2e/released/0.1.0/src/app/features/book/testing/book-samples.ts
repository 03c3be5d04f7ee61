import { Book, BookChanges, BookDraft } from '../domain/book';

export const firstBook: Book = {
  id: 101,
  title: 'First title',
  'page-count': 10,
  price: 10,
  binding: 'hardback',
  subtitle: 'First subtitle',
  publisher: { name: 'First name' },
  editions: [{ year: 10 }],
  shelving: {},
  isbn: '979-6713151117',
  added: '2025-03-01T09:30:00.000Z',
};

export const secondBook: Book = {
  id: 102,
  title: 'Second title',
  'page-count': 20,
  price: 20,
  binding: 'paperback',
  subtitle: 'Second subtitle',
  publisher: { name: 'Second name' },
  editions: [{ year: 20 }],
  shelving: {},
  isbn: '978-5756502527',
  added: '2025-03-02T09:30:00.000Z',
};

export const bookDraft: BookDraft = {
  title: 'New title',
  'page-count': 30,
  price: 30,
  binding: 'hardback',
  subtitle: 'New subtitle',
  publisher: { name: 'New name' },
  editions: [{ year: 30 }],
  shelving: {},
  isbn: '979-1799683934',
};

export const bookChanges: BookChanges = {
  title: 'New title',
  'page-count': 30,
  price: 30,
  binding: 'hardback',
  subtitle: 'New subtitle',
  publisher: { name: 'New name' },
  editions: [{ year: 30 }],
  shelving: {},
};
