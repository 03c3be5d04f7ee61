import { BookBinding } from '../domain/book';

export const BOOK_BINDING_LABELS: Record<BookBinding, string> = {
  hardback: 'Hardback',
  paperback: 'Paperback',
};
