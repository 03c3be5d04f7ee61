import { Failure } from 'arch-lib';
import { throwError } from 'rxjs';
import { InMemoryBookRepository } from '../../data/in-memory-book-repository';
import { BookPageDriver } from '../../testing/book-page-driver';
import { firstBook, secondBook } from '../../testing/book-samples';

describe('BookDetailPage', () => {
  let repository: InMemoryBookRepository;

  beforeEach(() => {
    repository = new InMemoryBookRepository();
    repository.records = [firstBook, secondBook];
  });

  it('shows the book', async () => {
    const page = await BookPageDriver.open('/book/101', repository);

    expect(page.find('h1').textContent).toContain(firstBook.title);
  });

  it('says so when it does not exist', async () => {
    const page = await BookPageDriver.open('/book/999', repository);

    expect(page.text).toContain('Book not found');
  });

  it('shows a failure, and loads again on Retry', async () => {
    const working = repository.get.bind(repository);
    repository.get = () => throwError(() => new Failure('network', 'No connection.'));
    const page = await BookPageDriver.open('/book/101', repository);
    expect(page.find('[role="alert"]').textContent).toContain('No connection.');

    repository.get = working;
    await page.click('Retry');

    expect(page.text).toContain(firstBook.title);
  });

  it('deletes it only once that is confirmed', async () => {
    const page = await BookPageDriver.open('/book/101', repository);

    await page.click('Delete');
    expect(repository.records).toEqual([firstBook, secondBook]);
    await page.click('Delete');

    expect(repository.records).toEqual([secondBook]);
    expect(page.url).toBe('/book');
  });

  it('keeps it when deleting is cancelled', async () => {
    const page = await BookPageDriver.open('/book/101', repository);

    await page.click('Delete');
    await page.click('Cancel');

    expect(page.find('dialog').hasAttribute('open')).toBe(false);
    expect(repository.records).toEqual([firstBook, secondBook]);
  });

  it('stays and says why when deleting fails', async () => {
    repository.delete = () => throwError(() => new Failure('conflict', 'It is in use.'));
    const page = await BookPageDriver.open('/book/101', repository);

    await page.click('Delete');
    await page.click('Delete');

    expect(page.find('[role="alert"]').textContent).toContain('It is in use.');
    expect(page.url).toBe('/book/101');
  });
});
