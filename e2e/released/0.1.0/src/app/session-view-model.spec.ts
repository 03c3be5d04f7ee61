import { testViewModel } from 'arch-lib/testing';
import { SessionViewModel } from './session-view-model';

describe('SessionViewModel', () => {
  it('changes the fields that it is given', () => {
    const { viewModel } = testViewModel(SessionViewModel);

    viewModel.update({ value: 'example' });

    expect(viewModel.state.value()).toEqual({ value: 'example' });
  });

  it('resets its state', () => {
    const { viewModel } = testViewModel(SessionViewModel);
    viewModel.update({ value: 'example' });

    viewModel.reset();

    expect(viewModel.state.value()).toEqual({ value: '' });
  });
});
