import { Injectable, computed, inject } from '@angular/core';
import { AppStatus, Failure, ViewModel, command, liveData, query, uiEvents } from 'arch-lib';
import { routeParam } from 'arch-lib/router';
import { CreateBook } from '../../domain/create-book';
import { GetBook } from '../../domain/get-book';
import { UpdateBook } from '../../domain/update-book';
import { createBookForm, toBookChanges, toBookDraft } from './book-form';
import { showServerErrors } from './book-form-errors';

export type BookFormEvent = { type: 'invalid' } | { type: 'saved' };

@Injectable()
export class BookFormViewModel extends ViewModel {
  private readonly appStatus = inject(AppStatus);
  private readonly id = routeParam('bookId');
  private readonly create = command(inject(CreateBook), {
    onSuccess: () => this.finish(),
    onFailure: (failure) => this.reject(failure),
  });
  private readonly update = command(inject(UpdateBook), {
    onSuccess: () => this.finish(),
    onFailure: (failure) => this.reject(failure),
  });
  private readonly messages = liveData<string[]>([]);
  private saved = false;

  readonly events = uiEvents<BookFormEvent>();
  readonly editing = computed(() => this.id() !== undefined);
  readonly book = query(inject(GetBook), {
    input: () => (this.editing() ? Number(this.id()) : undefined),
  });
  readonly form = computed(() => createBookForm(this.book.value()));
  readonly saving = computed(() => this.create.isLoading() || this.update.isLoading());
  readonly problems = this.messages.asReadonly();

  save(): void {
    // A second click must not make a second request, however soon the first one is answered.
    if (this.saving() || this.saved) {
      return;
    }
    const form = this.form();
    this.messages.set([]);
    form.markAllAsTouched();
    // This drops the server's last messages, which only the server can check again.
    Object.values(form.controls).forEach((control) => control.updateValueAndValidity());
    if (form.invalid) {
      this.events.emit({ type: 'invalid' });
      return;
    }
    const book = this.book.value();
    if (book) {
      void this.update.run({ book, changes: toBookChanges(form, book) });
    } else {
      void this.create.run(toBookDraft(form));
    }
  }

  hasUnsavedInput(): boolean {
    return this.form().dirty && !this.saved;
  }

  override canLeave(): boolean {
    // A save that is under way finishes even after the page has gone.
    return this.saving() || !this.hasUnsavedInput() || confirm('Discard your changes?');
  }

  private finish(): void {
    this.saved = true;
    this.appStatus.success('Book saved.');
    this.events.emit({ type: 'saved' });
  }

  private reject(failure: Failure): void {
    this.messages.set([failure.message, ...showServerErrors(this.form(), failure)]);
    this.events.emit({ type: 'invalid' });
  }
}
