import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { ArchPagedList } from 'arch-lib/ui';
import { BookListViewModel } from './book-list-view-model';

@Component({
  selector: 'app-book-list-page',
  imports: [ArchPagedList, RouterLink],
  templateUrl: './book-list-page.html',
  styleUrl: '../book-pages.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BookListPage {
  protected readonly vm = inject(BookListViewModel);
}
