import { testReducer } from 'arch-lib/testing';
import { Customer } from './features/customer/domain/customer';
import { filterReducer } from './filter-reducer';

describe('filterReducer', () => {
  it('changes search and nothing else', async () => {
    const value = 'example';
    const tester = testReducer(filterReducer);

    await tester.send({ type: 'searchChanged', value }, { state: { search: value } });

    expect(tester.state.search).toBe(value);
    await tester.finish();
  });

  it('changes order and nothing else', async () => {
    const value: 'name' | 'price' = 'price';
    const tester = testReducer(filterReducer);

    await tester.send({ type: 'orderChanged', value }, { state: { order: value } });

    expect(tester.state.order).toBe(value);
    await tester.finish();
  });

  it('changes picked and nothing else', async () => {
    const value: Customer | undefined = { id: 'example', name: 'example' };
    const tester = testReducer(filterReducer);

    await tester.send({ type: 'pickedChanged', value }, { state: { picked: value } });

    expect(tester.state.picked).toBe(value);
    await tester.finish();
  });

  it('resets the state', async () => {
    const tester = testReducer(filterReducer, {
      seed: { search: 'example', order: 'price', picked: { id: 'example', name: 'example' } },
    });

    await tester.send(
      { type: 'reset' },
      { state: { search: '', order: 'name', picked: undefined } },
    );

    expect(tester.state).toEqual(filterReducer.initial);
    await tester.finish();
  });
});
