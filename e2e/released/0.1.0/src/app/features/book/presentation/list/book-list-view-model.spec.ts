import { fakeUseCase, flush, testViewModel } from 'arch-lib/testing';
import { GetBookList } from '../../domain/get-book-list';
import { firstBook, secondBook } from '../../testing/book-samples';
import { BookListViewModel } from './book-list-view-model';

async function open() {
  const getBookList = fakeUseCase(GetBookList);
  const page = testViewModel(BookListViewModel, {
    providers: [getBookList.provider],
  });
  await flush();
  return { page, getBookList };
}

describe('BookListViewModel', () => {
  it('adds the next page, without repeating any book', async () => {
    const { page, getBookList } = await open();
    await getBookList.lastCall.resolve({ items: [firstBook], hasMore: true });

    void page.viewModel.books.loadMore();
    await flush();
    await getBookList.lastCall.resolve({ items: [firstBook, secondBook], hasMore: false });

    expect(getBookList.lastCall.input.page).toBe(2);
    expect(page.viewModel.books.items()).toEqual([firstBook, secondBook]);
  });

  it('stops loading when the page is left', async () => {
    const { page, getBookList } = await open();

    page.dispose();

    expect(getBookList.lastCall.status).toBe('aborted');
  });
});
