import { Injectable, inject } from '@angular/core';
import { ViewModel, command, query } from 'arch-lib';
import { submission } from 'arch-lib/forms';
import { routeParam } from 'arch-lib/router';
import { bookPath } from '../../book-path';
import { CreateBook } from '../../domain/create-book';
import { GetBook } from '../../domain/get-book';
import { UpdateBook } from '../../domain/update-book';
import { createBookForm, toBookChanges, toBookDraft, toBookFormValue } from './book-form';

@Injectable()
export class BookFormViewModel extends ViewModel {
  private readonly id = bookPath.signals().params.bookId;
  private readonly create = command(inject(CreateBook));
  private readonly update = command(inject(UpdateBook));

  readonly editing = routeParam('bookId', { optional: true })() !== undefined;
  readonly book = query(inject(GetBook), { input: () => (this.editing ? this.id() : undefined) });
  readonly form = createBookForm(this.editing, this.book.value);
  readonly save = submission(this.form, {
    follow: () => {
      const book = this.book.value();
      return book && toBookFormValue(book);
    },
    send: (value, changed) =>
      this.editing
        ? this.update.run({
            id: this.id(),
            edit: (latest) => toBookChanges({ ...toBookFormValue(latest), ...changed }, latest),
          })
        : this.create.run(toBookDraft(value)),
    success: 'Book saved.',
    apiNames: { pageCount: 'page-count', publisherName: 'publisher.name' },
  });
}
