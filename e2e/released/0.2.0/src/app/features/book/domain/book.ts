import { ListQuery } from 'arch-lib/list';

export const BOOK_BINDINGS = ['hardback', 'paperback'] as const;
export type BookBinding = (typeof BOOK_BINDINGS)[number];

export interface Book {
  readonly id: number;
  readonly title: string;
  readonly 'page-count'?: number;
  readonly price?: number | null;
  readonly binding?: BookBinding;
  readonly subtitle?: string;
  readonly publisher: Publisher;
  readonly editions?: BookEdition[];
  readonly shelving?: Record<string, string>;
  readonly isbn: string;
  /** As an ISO 8601 timestamp. */
  readonly added: string;
}

export interface Publisher {
  readonly name: string;
  readonly imprints?: Publisher[];
}

export interface BookEdition {
  readonly year?: number;
}

export type BookDraft = Omit<Book, 'id' | 'added'>;

export type BookChanges = Omit<Book, 'id' | 'isbn' | 'added'>;

/** The search, order and filters that a page of books is asked for with. */
export type BookQuery = ListQuery<never, object, number>;

export const BOOK_PAGE_SIZE = 10;
