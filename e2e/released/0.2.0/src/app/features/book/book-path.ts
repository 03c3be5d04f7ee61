import { routePath } from 'arch-lib/router';

/** Where the book pages are mounted, for links from anywhere in the app. */
export const bookListPath = routePath('books');
export const newBookPath = bookListPath.child('new');
export const bookPath = bookListPath.child(':bookId', { params: { bookId: 'number' } });
