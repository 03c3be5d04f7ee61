import { Injectable, inject } from '@angular/core';
import { AppStatus, ViewModel, command, query, uiEvents } from 'arch-lib';
import { confirmation } from 'arch-lib/ui';
import { bookPath } from '../../book-path';
import { DeleteBook } from '../../domain/delete-book';
import { GetBook } from '../../domain/get-book';

@Injectable()
export class BookDetailViewModel extends ViewModel {
  private readonly appStatus = inject(AppStatus);
  private readonly ask = confirmation();
  private readonly id = bookPath.signals().params.bookId;

  readonly book = query(inject(GetBook), { input: this.id });
  readonly events = uiEvents<'deleted'>();
  readonly remove = command(inject(DeleteBook), {
    concurrency: 'drop',
    onSuccess: () => this.events.emit('deleted'),
  });

  async deleteBook(): Promise<void> {
    const agreed = await this.ask({
      title: 'Delete this book?',
      message: 'This cannot be undone.',
      accept: 'Delete',
      danger: true,
    });
    // Unlike a callback, this goes on after the page has gone.
    if (agreed && (await this.remove.run(this.id())).ok) {
      this.appStatus.success('Book deleted.');
    }
  }
}
