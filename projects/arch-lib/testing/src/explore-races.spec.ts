import { inject, Injectable, signal, type Type } from '@angular/core';
import { query, UseCase, ViewModel } from 'arch-lib';
import { exploreRaces, flush, type RaceScenario, testViewModel } from 'arch-lib/testing';

abstract class Search extends UseCase<string, string[]> {}

@Injectable()
class Naive extends ViewModel {
  private readonly useCase = inject(Search);
  readonly results = signal<string[] | undefined>(undefined);
  search(text: string) {
    void this.useCase
      .run(text)
      .then((result) => this.results.set(result.ok ? result.value : undefined));
  }
}

@Injectable()
class WithQuery extends ViewModel {
  private readonly text = signal<string | undefined>(undefined);
  readonly results = query(inject(Search), { input: this.text }).value;
  search(text: string) {
    this.text.set(text);
  }
}

function typing(type: Type<Naive | WithQuery>): RaceScenario {
  return async (race) => {
    const search = race.fake(Search, (text) => [text]);
    const { viewModel } = testViewModel(type, { providers: [search.provider] });
    for (const text of ['a', 'ab']) {
      viewModel.search(text);
      await flush();
    }
    return () => {
      if (viewModel.results()?.[0] === 'a') throw new Error('Stale results.');
    };
  };
}

it('catches a naive search, prints the order, and replays it', async () => {
  await expect(exploreRaces(typing(Naive))).rejects.toThrow(
    [
      'arch-lib: the check fails when the calls end in this order:',
      '  1. call 2, Search("ab"), succeeds',
      '  2. call 1, Search("a"), succeeds',
      "To run that order alone, pass { replay: '2:ok 1:ok' }.",
      '',
      'Stale results.',
    ].join('\n'),
  );
  await expect(exploreRaces(typing(Naive), { replay: '2:ok 1:ok' })).rejects.toThrow('Stale');
  expect(await exploreRaces(typing(Naive), { replay: '1:ok 2:ok' })).toEqual({
    orders: 1,
    exhaustive: false,
  });
});

it('passes the same search written with query', async () => {
  expect(await exploreRaces(typing(WithQuery))).toEqual({ orders: 2, exhaustive: true });
});

function calls(count: number, check: (ended: string[]) => unknown, options = {}): RaceScenario {
  return (race) => {
    const { useCase } = race.fake(Search, () => [], options);
    const ended: string[] = [];
    for (let call = 1; call <= count; call++)
      void useCase.run('').then(({ ok }) => ended.push(`${call}${ok ? '+' : '-'}`));
    return { always: () => check(ended) };
  };
}

it('runs each order and outcome exactly once, and says when its bound left some out', async () => {
  const orders: string[] = [];
  const note = (ended: string[]) => void (ended.length === 3 && orders.push(ended.join('')));
  expect(await exploreRaces(calls(3, note))).toEqual({ orders: 48, exhaustive: true });
  expect(new Set(orders).size).toBe(48);
  expect(await exploreRaces(calls(3, note, { failure: false }))).toEqual({
    orders: 6,
    exhaustive: true,
  });
  expect(await exploreRaces(calls(3, note), { depth: 1 })).toEqual({
    orders: 6,
    exhaustive: false,
  });
});

it('explores a call that a check starts', async () => {
  const scenario: RaceScenario = (race) => {
    const { useCase, calls } = race.fake(Search, () => []);
    return { always: () => void (calls.length === 0 && useCase.run('')) };
  };
  expect(await exploreRaces(scenario)).toEqual({ orders: 2, exhaustive: true });
});

it('reports the shortest failing order', async () => {
  await expect(exploreRaces(calls(3, (ended) => !ended.includes('3-')))).rejects.toThrow(
    "{ replay: '3:fail' }",
  );
});

it.each([
  [calls(0, () => true), {}, /left no fake call pending/],
  [() => undefined as never, {}, /must return the check/],
  [calls(1, () => true), { depth: 0 }, /whole depth from 1 up, but got 0/],
  [calls(1, () => true), { replay: '1:yes' }, /"1:yes" is not a step/],
  [calls(1, () => true), { replay: '2:ok' }, /call 2 cannot succeed at step 1/],
])('explains misuse (%#)', async (scenario, options, message) => {
  await expect(exploreRaces(scenario, options)).rejects.toThrow(message);
});
