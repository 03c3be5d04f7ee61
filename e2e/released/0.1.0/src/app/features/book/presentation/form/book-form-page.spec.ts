import { Failure } from 'arch-lib';
import { throwError } from 'rxjs';
import { InMemoryBookRepository } from '../../data/in-memory-book-repository';
import { BookPageDriver } from '../../testing/book-page-driver';
import { firstBook, secondBook } from '../../testing/book-samples';

function fillIn(page: BookPageDriver): void {
  page.fill('book-title', 'New title');
  page.fill('book-page-count', '30');
  page.fill('book-price', '30');
  page.choose('book-binding', 1);
  page.fill('book-subtitle', 'New subtitle');
  page.fill('book-publisher-name', 'New name');
  page.fill('book-isbn', '979-1799683934');
}

function change(page: BookPageDriver): void {
  page.fill('book-title', 'New title');
  page.fill('book-page-count', '30');
  page.fill('book-price', '30');
  page.choose('book-binding', 1);
  page.fill('book-subtitle', 'New subtitle');
  page.fill('book-publisher-name', 'New name');
}

describe('BookFormPage', () => {
  let repository: InMemoryBookRepository;

  beforeEach(() => {
    repository = new InMemoryBookRepository();
    repository.records = [firstBook, secondBook];
  });

  it('creates the book', async () => {
    const page = await BookPageDriver.open('/book/new', repository);

    fillIn(page);
    await page.click('Save');

    const saved = repository.records.at(-1);
    expect(repository.records.length).toBe(3);
    expect(saved?.title).toBe('New title');
    expect(saved?.['page-count']).toBe(30);
    expect(saved?.price).toBe(30);
    expect(saved?.binding).toBe('hardback');
    expect(saved?.subtitle).toBe('New subtitle');
    expect(saved?.isbn).toBe('979-1799683934');
    expect(page.url).not.toBe('/book/new');
  });

  it('saves changes to the book, and keeps the rest', async () => {
    const page = await BookPageDriver.open('/book/101/edit', repository);

    change(page);
    await page.click('Save');

    const saved = repository.records.at(0);
    expect(repository.records.length).toBe(2);
    expect(saved?.title).toBe('New title');
    expect(saved?.['page-count']).toBe(30);
    expect(saved?.price).toBe(30);
    expect(saved?.binding).toBe('hardback');
    expect(saved?.subtitle).toBe('New subtitle');
    expect(saved?.id).toEqual(firstBook.id);
    expect(saved?.editions).toEqual(firstBook.editions);
    expect(saved?.shelving).toEqual(firstBook.shelving);
    expect(saved?.isbn).toEqual(firstBook.isbn);
    expect(saved?.added).toEqual(firstBook.added);
    expect(page.url).toBe('/book/101');
  });

  it('saves nothing while a required field is empty', async () => {
    const page = await BookPageDriver.open('/book/new', repository);

    page.fill('book-title', '');
    await page.click('Save');

    expect(page.find('#book-title-error').textContent).toContain('required');
    expect(repository.records).toEqual([firstBook, secondBook]);
  });

  it('shows what the server objects to at its field', async () => {
    const fieldErrors = { title: ['It is taken.'] };
    repository.create = () =>
      throwError(() => new Failure('validation', 'Not saved.', { fieldErrors }));
    const page = await BookPageDriver.open('/book/new', repository);

    fillIn(page);
    await page.click('Save');

    expect(page.find('#book-title-error').textContent).toContain('It is taken.');
  });

  it('stays when the user declines to discard their input', async () => {
    const confirm = window.confirm.bind(window);
    const page = await BookPageDriver.open('/book/new', repository);
    fillIn(page);

    window.confirm = () => false;
    await page.click('Cancel');
    window.confirm = confirm;

    expect(page.url).toBe('/book/new');
  });
});
