import { testViewModel } from 'arch-lib/testing';
import { NoteViewModel } from './note-view-model';

describe('NoteViewModel', () => {
  it('changes the fields that it is given', () => {
    const { viewModel } = testViewModel(NoteViewModel);

    viewModel.update({ value: 'example' });

    expect(viewModel.state.value()).toEqual({ value: 'example' });
  });

  it('resets its state', () => {
    const { viewModel } = testViewModel(NoteViewModel);
    viewModel.update({ value: 'example' });

    viewModel.reset();

    expect(viewModel.state.value()).toEqual({ value: '' });
  });
});
