// books.ts
import { HttpClient } from '@angular/common/http';
import { Component, inject } from '@angular/core';
import { ArchAsync, query } from 'arch-lib';
import {
  ArchFilter,
  ArchPaginator,
  ArchSearch,
  ArchSort,
  listState,
  localPages,
} from 'arch-lib/list';

export interface Book {
  readonly id: number;
  readonly title: string;
  readonly year: number;
  readonly format: 'print' | 'audio';
}

@Component({
  selector: 'app-books',
  imports: [ArchAsync, ArchFilter, ArchPaginator, ArchSearch, ArchSort],
  template: `
    <arch-search [list]="list" />
    <arch-filter label="Format" [filter]="list.filters.format" [labels]="formatLabels" />
    <div *archAsync="books; let rows">
      <table class="arch-table">
        <thead>
          <tr>
            <th scope="col" [archSort]="list" key="title">Title</th>
            <th scope="col" [archSort]="list" key="year">Year</th>
          </tr>
        </thead>
        <tbody>
          @for (book of rows; track book.id) {
            <tr>
              <td>{{ book.title }}</td>
              <td data-label="Year">{{ book.year }}</td>
            </tr>
          }
        </tbody>
      </table>
      <arch-paginator [pages]="books" />
    </div>
  `,
})
export class BooksPage {
  private readonly http = inject(HttpClient);
  private readonly all = query(() => this.http.get<Book[]>('/api/books'));

  protected readonly formatLabels = { print: 'Print', audio: 'Audio book' };
  protected readonly list = listState({
    sort: ['title', 'year'],
    filters: { format: ['print', 'audio'] },
  });
  protected readonly books = localPages(this.all, this.list, { searchIn: (book) => [book.title] });
}
