import { Injectable, inject } from '@angular/core';
import { Topics, WriteUseCase } from 'arch-lib/cache';
import { Observable } from 'rxjs';
import { BookDraft } from './book';
import { BookRepository } from './book-repository';
import { BOOK_TOPIC } from './book-topic';

@Injectable({ providedIn: 'root' })
export class CreateBook extends WriteUseCase<BookDraft, void> {
  private readonly repository = inject(BookRepository);

  protected changes(): Topics {
    return BOOK_TOPIC;
  }

  protected execute(draft: BookDraft): Observable<void> {
    return this.repository.create(draft);
  }
}
