import { Injectable, inject } from '@angular/core';
import { AppStatus, ViewModel, command, query, uiEvents } from 'arch-lib';
import { routeParam } from 'arch-lib/router';
import { DeleteBook } from '../../domain/delete-book';
import { GetBook } from '../../domain/get-book';

@Injectable()
export class BookDetailViewModel extends ViewModel {
  private readonly appStatus = inject(AppStatus);
  private readonly id = routeParam('bookId');

  readonly book = query(inject(GetBook), { input: () => Number(this.id()) });
  readonly events = uiEvents<'deleted'>();
  readonly remove = command(inject(DeleteBook), {
    concurrency: 'drop',
    onSuccess: () => {
      this.appStatus.success('Book deleted.');
      this.events.emit('deleted');
    },
  });
}
