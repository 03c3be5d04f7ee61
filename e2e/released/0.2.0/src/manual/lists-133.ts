import { HttpClient } from '@angular/common/http';
import { Component, inject } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { ArchField, ArchPicker } from 'arch-lib/forms';
import { ArchRef, lookup } from 'arch-lib/list';
import type { Book } from './books';

@Component({
  selector: 'app-loan',
  imports: [ArchField, ArchPicker, ArchRef, ReactiveFormsModule],
  template: `
    <arch-field label="Book"><arch-picker [formControl]="bookId" [lookup]="books" /></arch-field>
    <p>Last time: <arch-ref [lookup]="books" [key]="7" /></p>
  `,
})
export class LoanPage {
  private readonly http = inject(HttpClient);

  protected readonly bookId = new FormControl<number | null>(null);
  protected readonly books = lookup({
    all: () => this.http.get<Book[]>('/api/books'),
    id: (book) => book.id,
    name: (book) => book.title,
    link: (id) => `/books/${id}`,
  });
}
