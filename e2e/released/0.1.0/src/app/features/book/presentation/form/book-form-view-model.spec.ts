import { Failure } from 'arch-lib';
import { fakeUseCase, flush, testViewModel } from 'arch-lib/testing';
import { CreateBook } from '../../domain/create-book';
import { GetBook } from '../../domain/get-book';
import { UpdateBook } from '../../domain/update-book';
import { BookFormViewModel } from './book-form-view-model';

async function open() {
  const getBook = fakeUseCase(GetBook);
  const createBook = fakeUseCase(CreateBook);
  const updateBook = fakeUseCase(UpdateBook);
  const page = testViewModel(BookFormViewModel, {
    providers: [getBook.provider, createBook.provider, updateBook.provider],
  });
  await flush();
  page.viewModel.form().patchValue({
    title: 'New title',
    pageCount: 30,
    price: 30,
    binding: 'hardback',
    subtitle: 'New subtitle',
    publisherName: 'New name',
    isbn: '979-1799683934',
  });
  page.viewModel.form().markAsDirty();
  return { page, getBook, createBook, updateBook };
}

describe('BookFormViewModel', () => {
  it('saves once, however often Save is clicked', async () => {
    const { page, createBook } = await open();
    const events = page.record(page.viewModel.events);

    page.viewModel.save();
    page.viewModel.save();
    await flush();
    expect(page.viewModel.saving()).toBe(true);
    await createBook.lastCall.resolve();
    page.viewModel.save();
    await flush();

    expect(createBook.calls.length).toBe(1);
    expect(events).toEqual([{ type: 'saved' }]);
    expect(page.viewModel.hasUnsavedInput()).toBe(false);
  });

  it('says why saving failed, and can try again', async () => {
    const { page, createBook } = await open();

    page.viewModel.save();
    await flush();
    await createBook.lastCall.fail(new Failure('network', 'No connection.'));
    expect(page.viewModel.problems()).toEqual(['No connection.']);
    expect(page.viewModel.hasUnsavedInput()).toBe(true);

    page.viewModel.save();
    await flush();

    expect(createBook.calls.length).toBe(2);
    expect(page.viewModel.problems()).toEqual([]);
  });
});
