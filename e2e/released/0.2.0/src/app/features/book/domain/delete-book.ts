import { Injectable, inject } from '@angular/core';
import { Topics, WriteUseCase } from 'arch-lib/cache';
import { Observable } from 'rxjs';
import { BookRepository } from './book-repository';
import { BOOK_TOPIC } from './book-topic';

@Injectable({ providedIn: 'root' })
export class DeleteBook extends WriteUseCase<number, void> {
  private readonly repository = inject(BookRepository);

  protected changes(id: number): Topics {
    return BOOK_TOPIC.deleted(id);
  }

  protected execute(id: number): Observable<void> {
    return this.repository.delete(id);
  }
}
