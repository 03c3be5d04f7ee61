import { provideHttpClient } from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { TestBed } from '@angular/core/testing';
import { firstValueFrom } from 'rxjs';
import { bookChanges, bookDraft, firstBook } from '../testing/book-samples';
import { BOOK_API_URL } from './book-api-url';
import { HttpBookRepository } from './http-book-repository';

describe('HttpBookRepository', () => {
  let repository: HttpBookRepository;
  let server: HttpTestingController;

  beforeEach(() => {
    TestBed.configureTestingModule({
      providers: [
        provideHttpClient(),
        provideHttpClientTesting(),
        { provide: BOOK_API_URL, useValue: '/api' },
      ],
    });
    repository = TestBed.inject(HttpBookRepository);
    server = TestBed.inject(HttpTestingController);
  });

  afterEach(() => server.verify());

  it('gets one book', async () => {
    const result = firstValueFrom(repository.get(7));

    const call = server.expectOne({ method: 'GET' });
    expect(call.request.url).toBe('/api/books/7');
    call.flush({ data: firstBook });

    expect(await result).toEqual(firstBook);
  });

  it('gets a page of books', async () => {
    const result = firstValueFrom(repository.getList({ page: 2, filter: undefined }));

    const call = server.expectOne({ method: 'GET' });
    expect(call.request.url).toBe('/api/books');
    expect(call.request.params.get('offset')).toBe('10');
    call.flush({ results: [firstBook] });

    expect((await result).items).toEqual([firstBook]);
  });

  it('sends a new book', async () => {
    const result = firstValueFrom(repository.create(bookDraft));

    const call = server.expectOne({ method: 'POST' });
    expect(call.request.url).toBe('/api/books');
    expect(JSON.parse(String(call.request.serializeBody()))).toEqual(bookDraft);
    call.flush('');

    expect(await result).toBeUndefined();
  });

  it('sends the book back with its changes', async () => {
    const result = firstValueFrom(repository.update(firstBook, bookChanges));

    const call = server.expectOne({ method: 'PATCH' });
    expect(call.request.url).toBe('/api/books/101');
    expect(JSON.parse(String(call.request.serializeBody()))).toEqual({ ...bookChanges });
    call.flush('');

    expect(await result).toBeUndefined();
  });

  it('deletes one book', async () => {
    const result = firstValueFrom(repository.delete(7));

    const call = server.expectOne({ method: 'DELETE' });
    expect(call.request.url).toBe('/api/books/7');
    call.flush('');

    expect(await result).toBeUndefined();
  });
});
