import { Injectable, inject } from '@angular/core';
import { UseCase } from 'arch-lib';
import { Observable } from 'rxjs';
import { BookDraft } from './book';
import { BookRepository } from './book-repository';

@Injectable()
export class CreateBook extends UseCase<BookDraft, void> {
  private readonly repository = inject(BookRepository);

  protected execute(draft: BookDraft): Observable<void> {
    return this.repository.create(draft);
  }
}
