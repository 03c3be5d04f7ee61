import { DecimalPipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { ArchAsync } from 'arch-lib';
import { ArchLabelPipe, ArchPaginator } from 'arch-lib/list';
import { BOOK_BINDING_LABELS } from '../book-labels';
import { BookListViewModel } from './book-list-view-model';

@Component({
  selector: 'app-book-list-page',
  imports: [ArchAsync, ArchLabelPipe, ArchPaginator, DecimalPipe, RouterLink],
  templateUrl: './book-list-page.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'arch-page' },
})
export class BookListPage {
  protected readonly vm = inject(BookListViewModel);
  protected readonly enumLabels = { bookBinding: BOOK_BINDING_LABELS };
}
