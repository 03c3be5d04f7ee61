import { inject } from '@angular/core';
import { unwrap, UseCase } from 'arch-lib';
import type { ReducerDefinition } from 'arch-lib/reducer';
import { fakeUseCase, type ReducerTestOptions, testReducer } from 'arch-lib/testing';

abstract class Search extends UseCase<string, string[]> {}

interface State {
  text: string;
  results: string[];
}
type Action =
  { type: 'typed'; text: string } | { type: 'found'; results: string[] } | { type: 'broke' };

const definition: ReducerDefinition<State, Action, { type: 'search'; text: string }, 'done'> = {
  initial: { text: '', results: [] },
  update(state, action) {
    if (action.type === 'broke') throw new Error('update');
    return action.type === 'typed'
      ? { state: { ...state, text: action.text }, effects: [{ type: 'search', text: action.text }] }
      : { state: { ...state, results: action.results }, events: ['done'] };
  },
  handlers() {
    const search = inject(Search);
    return {
      search: {
        concurrency: 'latest',
        run: async ({ text }, context) => ({
          type: 'found',
          results: unwrap(await search.run(text, context)),
        }),
      },
    };
  },
};

const typed = { type: 'typed', text: 'a' } as const;

function start(options: ReducerTestOptions<State> = {}) {
  const search = fakeUseCase(Search);
  return { search, tester: testReducer(definition, { providers: [search.provider], ...options }) };
}

async function searching(options?: ReducerTestOptions<State>) {
  const started = start(options);
  await started.tester.send(typed, { state: { text: 'a' } });
  return started;
}

it('steps through sent and received actions from a seed', async () => {
  const { tester, search } = await searching({ seed: { text: '', results: ['old'] } });
  await tester.send(
    { type: 'typed', text: 'ab' },
    { state: { text: 'ab' }, effects: [{ type: 'search', text: 'ab' }] },
  );
  await search.lastCall.resolve(['new']);
  expect(tester.state.results).toEqual(['old']);
  await tester.receive(
    { type: 'found', results: ['new'] },
    { state: (before) => ({ ...before, results: ['new'] }), events: ['done'] },
  );
  await tester.finish();
  expect(search.calls.map(({ status }) => status)).toEqual(['aborted', 'resolved']);
});

describe('fails, with a diff and a remedy, on', () => {
  it('a state change that the step leaves out', async () => {
    await expect(start().tester.send(typed)).rejects.toThrow(
      [
        'arch-lib: send({ type: "typed", text: "a" }) did not do what the step expects:',
        '  state.text: expected "", but got "a"',
        "If the reducer is right, name the change in the step's state, events or effects.",
      ].join('\n'),
    );
  });

  it('a wrong row, an event that is left out, and wrong effects', async () => {
    const step = {
      state: { results: ['x', 'z'] },
      effects: [{ type: 'search', text: '' } as const],
    };
    await expect(start().tester.send({ type: 'found', results: ['x', 'y'] }, step)).rejects.toThrow(
      /state.results\[1\]: expected "z", but got "y"\n {2}events: expected \[\], but got \["done"\]\n {2}effects: expected \[\{/,
    );
  });

  it('an action that was not received', async () => {
    const { tester, search } = await searching();
    await search.lastCall.resolve([]);
    await expect(tester.send(typed)).rejects.toThrow(/not received before send/);
    await expect(tester.finish()).rejects.toThrow(
      /before finish\(\):\n {2}\{ type: "found", results: \[\] \}\nAdd await receive/,
    );
  });

  it('another action than the one expected, or none', async () => {
    const { tester, search } = await searching();
    await expect(tester.receive('found')).rejects.toThrow(
      /no such action.\nAn effect is still running/,
    );
    await search.lastCall.resolve(['x']);
    await expect(tester.receive({ type: 'found', results: ['y'] })).rejects.toThrow(
      'action.results[0]: expected "y", but got "x"',
    );
    await expect(tester.receive('found')).rejects.toThrow(/No effect is running/);
  });

  it('an effect that still runs, which it then cancels', async () => {
    const { tester, search } = await searching();
    await expect(tester.finish()).rejects.toThrow(
      /still running at finish\(\):\n {2}\{ type: "search", text: "a" \}\nAnswer their/,
    );
    expect(search.lastCall.status).toBe('aborted');
  });

  it('a failure that nothing handles, and a throwing update', async () => {
    const { tester, search } = await searching();
    await expect(tester.send({ type: 'broke' })).rejects.toThrow('update');
    await search.lastCall.fail('server');
    await expect(tester.finish()).rejects.toThrow(
      /failed with Failure\("server"\)\nGive the handler an onFailure/,
    );
  });
});

it('when relaxed, checks only what a step names', async () => {
  const { tester, search } = start({ exhaustive: false });
  await tester.send(typed);
  await search.lastCall.resolve(['x']);
  await tester.send({ type: 'typed', text: 'b' }, { state: { results: ['x'] } });
  await expect(tester.send(typed, { state: { text: 'b' } })).rejects.toThrow('state.text');
  await tester.finish();
});
