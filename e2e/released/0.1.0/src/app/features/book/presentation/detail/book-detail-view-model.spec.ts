import { fakeUseCase, flush, testViewModel } from 'arch-lib/testing';
import { DeleteBook } from '../../domain/delete-book';
import { GetBook } from '../../domain/get-book';
import { firstBook } from '../../testing/book-samples';
import { BookDetailViewModel } from './book-detail-view-model';

async function open() {
  const getBook = fakeUseCase(GetBook);
  const deleteBook = fakeUseCase(DeleteBook);
  const page = testViewModel(BookDetailViewModel, {
    providers: [getBook.provider, deleteBook.provider],
    params: { bookId: firstBook.id },
  });
  await flush();
  return { page, getBook, deleteBook };
}

describe('BookDetailViewModel', () => {
  it('loads the book that the route names', async () => {
    const { page, getBook } = await open();

    await getBook.lastCall.resolve(firstBook);

    expect(getBook.lastCall.input).toBe(firstBook.id);
    expect(page.viewModel.book.value()).toEqual(firstBook);
  });

  it('deletes once, however often it is asked to', async () => {
    const { page, deleteBook } = await open();
    const events = page.record(page.viewModel.events);

    void page.viewModel.remove.run(firstBook.id);
    void page.viewModel.remove.run(firstBook.id);
    await flush();
    await deleteBook.lastCall.resolve();

    expect(deleteBook.calls.length).toBe(1);
    expect(events).toEqual(['deleted']);
  });
});
