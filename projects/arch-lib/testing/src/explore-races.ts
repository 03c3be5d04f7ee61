import { type Move, type RaceScenario, runRace, type RunOutcome } from './race-run';

export interface RaceOptions {
  /**
   * How many steps are tried in every way. Calls that are left then succeed, oldest first.
   * Default: 4, which for four calls is 384 orders.
   */
  readonly depth?: number;
  /** Runs one order alone, as printed by a failure. */
  readonly replay?: string;
}

export interface RaceReport {
  /** How many orders were run. */
  readonly orders: number;
  /** False if `depth` left some orders untried. */
  readonly exhaustive: boolean;
}

/**
 * Runs a scenario under every order in which its fake calls can succeed or fail, and rejects with
 * the shortest order that breaks its check. It resets the TestBed before each run.
 *
 * @example
 * await exploreRaces(async (race) => {
 *   const search = race.fake(Search, (text) => [text]);
 *   const { viewModel } = testViewModel(SearchViewModel, { providers: [search.provider] });
 *   viewModel.search('a');
 *   await flush();
 *   viewModel.search('ab');
 *   return () => expect(viewModel.results()).not.toEqual(['a']);
 * });
 */
export async function exploreRaces(
  scenario: RaceScenario,
  options: RaceOptions = {},
): Promise<RaceReport> {
  const { depth = 4, replay } = options;
  if (!Number.isInteger(depth) || depth < 1) {
    throw new Error(`arch-lib: exploreRaces() needs a whole depth from 1 up, but got ${depth}.`);
  }
  const plans: (readonly Move[])[] = [replay === undefined ? [] : parseOrder(replay)];
  let shortest: RunOutcome | undefined;
  let exhaustive = replay === undefined;
  let orders = 0;

  for (const plan of plans) {
    if (shortest && plan.length > shortest.moves.length) continue;
    const outcome = await runRace(scenario, plan);
    orders++;
    if (outcome.broken && (!shortest || cost(outcome) < cost(shortest))) shortest = outcome;
    if (replay !== undefined) break;
    if (!outcome.broken && !outcome.moves.length) throw noCallsError();
    // Past its plan a run takes the first choice, so each other one begins an order not yet run.
    for (const [step, [, ...others]] of outcome.choices.entries()) {
      if (step < plan.length) continue;
      if (step >= depth) exhaustive &&= !others.length;
      else plans.push(...others.map((move) => [...outcome.moves.slice(0, step), move]));
    }
  }
  if (shortest) throw raceError(shortest);
  return { orders, exhaustive };
}

/** Fewer steps first, then fewer failures. */
function cost({ moves }: RunOutcome): number {
  return moves.length + moves.filter(({ ok }) => !ok).length / (moves.length + 1);
}

function parseOrder(order: string): Move[] {
  return order
    .split(/\s+/)
    .filter(Boolean)
    .map((word) => {
      const match = /^(\d+):(ok|fail)$/.exec(word);
      if (match) return { call: Number(match[1]), ok: match[2] === 'ok' };
      throw new Error(
        `arch-lib: "${word}" is not a step of an order, which reads like "2:ok 1:fail".`,
      );
    });
}

function raceError({ moves, story, broken }: RunOutcome): Error {
  const cause = broken?.error;
  const order = moves.map(({ call, ok }) => `${call}:${ok ? 'ok' : 'fail'}`).join(' ');
  const lines = [
    moves.length
      ? 'arch-lib: the check fails when the calls end in this order:'
      : 'arch-lib: the check fails before any call has ended.',
    ...story.map((line, index) => `  ${index + 1}. ${line}`),
    `To run that order alone, pass { replay: '${order}' }.`,
    '',
    (cause as Partial<Error> | undefined)?.message ?? String(cause),
  ];
  return new Error(lines.join('\n'), { cause });
}

function noCallsError(): Error {
  return new Error(
    `arch-lib: the scenario left no fake call pending, so there is no race to explore. Make the ` +
      `fakes with race.fake, pass their providers, and do not await the work.`,
  );
}
