import { Failure } from 'arch-lib';
import { throwError } from 'rxjs';
import { InMemoryBookRepository } from '../../data/in-memory-book-repository';
import { BookPageDriver } from '../../testing/book-page-driver';
import { firstBook, secondBook } from '../../testing/book-samples';

describe('BookListPage', () => {
  let repository: InMemoryBookRepository;

  beforeEach(() => {
    repository = new InMemoryBookRepository();
    repository.records = [firstBook, secondBook];
  });

  it('lists the books', async () => {
    const page = await BookPageDriver.open('/book', repository);

    expect(page.text).toContain(firstBook.title);
    expect(page.text).toContain(secondBook.title);
  });

  it('says so when there are none', async () => {
    repository.records = [];

    const page = await BookPageDriver.open('/book', repository);

    expect(page.text).toContain('No books yet.');
  });

  it('links each row to its book', async () => {
    const page = await BookPageDriver.open('/book', repository);

    await page.click(firstBook.title);

    expect(page.url).toBe('/book/101');
  });

  it('shows a failure, and loads again on Retry', async () => {
    const working = repository.getList.bind(repository);
    repository.getList = () => throwError(() => new Failure('network', 'No connection.'));
    const page = await BookPageDriver.open('/book', repository);
    expect(page.find('[role="alert"]').textContent).toContain('No connection.');

    repository.getList = working;
    await page.click('Retry');

    expect(page.text).toContain(firstBook.title);
  });
});
