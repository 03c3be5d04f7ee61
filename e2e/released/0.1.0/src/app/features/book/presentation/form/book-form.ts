import { FormBuilder, FormControl, FormGroup, Validators } from '@angular/forms';
import { Book, BookBinding, BookChanges, BookDraft } from '../../domain/book';
import { requiredText, wholeNumber } from './book-form-errors';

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

export function createBookForm(book?: Book): BookForm {
  const form = fb.group({
    title: fb.control(book?.title ?? '', [
      requiredText,
      Validators.minLength(2),
      Validators.maxLength(80),
    ]),
    pageCount: fb.control(book?.['page-count'] ?? null, [
      book?.['page-count'] !== undefined ? Validators.required : Validators.nullValidator,
      wholeNumber,
      Validators.min(1),
    ]),
    price: fb.control(book?.price ?? null, Validators.min(0.5)),
    binding: fb.control(
      book?.binding ?? null,
      book?.binding !== undefined ? Validators.required : Validators.nullValidator,
    ),
    subtitle: fb.control(book?.subtitle ?? ''),
    publisherName: fb.control(book?.publisher.name ?? '', requiredText),
    isbn: fb.control(book?.isbn ?? '', [requiredText, Validators.pattern(/^97[89]-\d{10}$/)]),
  });
  if (book) {
    form.controls.isbn.disable();
  }
  return form;
}

/** Reads a form that is valid. */
export function toBookDraft(form: BookForm): BookDraft {
  const value = form.getRawValue();
  return {
    title: value.title,
    'page-count': value.pageCount ?? undefined,
    price: value.price,
    binding: value.binding ?? undefined,
    subtitle: value.subtitle || undefined,
    publisher: {
      name: value.publisherName,
    },
    isbn: value.isbn,
  };
}

/** Reads a form that is valid. */
export function toBookChanges(form: BookForm, book?: Book): BookChanges {
  const value = form.getRawValue();
  return {
    title: value.title,
    'page-count': value.pageCount ?? undefined,
    price: value.price,
    binding: value.binding ?? undefined,
    subtitle: value.subtitle || (book?.subtitle ? '' : undefined),
    publisher: {
      ...book?.publisher,
      name: value.publisherName,
    },
  };
}
