import { FormBuilder, FormControl, FormGroup, Validators } from '@angular/forms';
import { requiredIf, requiredText, wholeNumber } from 'arch-lib/forms';
import { Book, BookBinding, BookChanges, BookDraft } from '../../domain/book';

const fb = new FormBuilder().nonNullable;

export type BookForm = FormGroup<{
  title: FormControl<string>;
  pageCount: FormControl<number | null>;
  price: FormControl<number | null>;
  binding: FormControl<BookBinding | null>;
  subtitle: FormControl<string>;
  publisherName: FormControl<string>;
  isbn: FormControl<string>;
}>;

export type BookFormValue = ReturnType<BookForm['getRawValue']>;

export function createBookForm(editing: boolean, stored: () => Book | undefined): BookForm {
  const form = new FormGroup({
    title: fb.control('', [requiredText, Validators.minLength(2), Validators.maxLength(80)]),
    pageCount: fb.control<number | null>(null, [
      requiredIf(() => (stored()?.['page-count'] ?? null) !== null, Validators.required),
      wholeNumber,
      Validators.min(1),
    ]),
    price: fb.control<number | null>(null, Validators.min(0.5)),
    binding: fb.control<BookBinding | null>(
      null,
      requiredIf(() => (stored()?.binding ?? null) !== null, Validators.required),
    ),
    subtitle: fb.control(''),
    publisherName: fb.control('', requiredText),
    isbn: fb.control('', [requiredText, Validators.pattern(/^97[89]-\d{10}$/)]),
  });
  // A disabled control is not validated, which is right for one that the page does not show.
  if (editing) {
    form.controls.isbn.disable();
  }
  return form;
}

export function toBookFormValue(book: Book): BookFormValue {
  return {
    title: book.title,
    pageCount: book['page-count'] ?? null,
    price: book.price ?? null,
    binding: book.binding ?? null,
    subtitle: book.subtitle ?? '',
    publisherName: book.publisher.name,
    isbn: book.isbn,
  };
}

/** Reads the value of a form that is valid. */
export function toBookDraft(value: BookFormValue): BookDraft {
  return {
    title: value.title,
    'page-count': value.pageCount ?? undefined,
    price: value.price ?? undefined,
    binding: value.binding ?? undefined,
    subtitle: value.subtitle || undefined,
    publisher: {
      name: value.publisherName,
    },
    isbn: value.isbn,
  };
}

/** Reads the value of a form that is valid. */
export function toBookChanges(value: BookFormValue, book?: Book): BookChanges {
  return {
    title: value.title,
    'page-count': value.pageCount ?? undefined,
    price: value.price ?? (book?.price === undefined ? undefined : null),
    binding: value.binding ?? undefined,
    subtitle: value.subtitle || (book?.subtitle ? '' : undefined),
    publisher: {
      ...book?.publisher,
      name: value.publisherName,
    },
  };
}
