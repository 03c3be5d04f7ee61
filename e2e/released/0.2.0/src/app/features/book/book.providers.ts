import { Provider } from '@angular/core';
import { HttpBookRepository } from './data/http-book-repository';
import { BookRepository } from './domain/book-repository';

export function provideBookFeature(): Provider[] {
  return [
    // The one place where the repository is chosen.
    { provide: BookRepository, useExisting: HttpBookRepository },
  ];
}
