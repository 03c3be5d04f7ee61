import type { AbstractType } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import type { Failure, FailureKind } from 'arch-lib';
import { createFake, type FakeCall, type FakeUseCase, type UseCaseClass } from './fake-use-case';
import { flush } from './flush';
import { show } from './show';

/** What a scenario is given. */
export interface Race {
  /** A fake whose calls the explorer ends, with `answer`'s value or with a failure. */
  fake<I, O, U>(
    type: UseCaseClass<I, O> & AbstractType<U>,
    answer: (input: NoInfer<I>) => NoInfer<O>,
    /** The default is `network`. With `false`, calls only succeed. */
    options?: { readonly failure?: Failure | FailureKind | false },
  ): FakeUseCase<I, O, U>;
}

/** Each throws, as `expect` does, or returns `false` when it does not hold. */
export interface Invariants {
  /** Checked at the start and after each call ends. */
  readonly always?: () => unknown;
  /** Checked when no call is pending. */
  readonly finally?: () => unknown;
}

/** Sets a test up from nothing and starts its calls. A function in return is `finally`. */
export type RaceScenario = (
  race: Race,
) => Invariants | (() => unknown) | Promise<Invariants | (() => unknown)>;

/** Ends the call of this number, counted from 1 in the order made. */
export interface Move {
  readonly call: number;
  readonly ok: boolean;
}

export interface RunOutcome {
  readonly moves: readonly Move[];
  /** Each move in words. */
  readonly story: readonly string[];
  /** The moves that were possible at each step. The run took the first, unless it was told otherwise. */
  readonly choices: readonly (readonly Move[])[];
  readonly broken?: { readonly error: unknown };
}

interface Tracked {
  readonly call: FakeCall<unknown, unknown>;
  readonly name: string;
  readonly canFail: boolean;
  end(ok: boolean): Promise<void>;
}

/** Ends a scenario whose calls never stop coming, such as a retry without a limit. */
const MAX_MOVES = 200;

/** Runs a scenario once: `plan` first, then whatever is pending, oldest first and with success. */
export async function runRace(scenario: RaceScenario, plan: readonly Move[]): Promise<RunOutcome> {
  TestBed.resetTestingModule();
  const tracked: Tracked[] = [];
  const returned = await scenario(raceFor(tracked));
  const invariants = typeof returned === 'function' ? { finally: returned } : returned;
  if (!invariants?.always && !invariants?.finally) {
    throw new Error(
      'arch-lib: the scenario of exploreRaces must return the check to make, as a function.',
    );
  }
  await flush();

  const outcome = { moves: [] as Move[], story: [] as string[], choices: [] as Move[][] };
  for (;;) {
    // First, because a check may itself start a call.
    const brokenAlways = await check(invariants.always);
    const possible = tracked.flatMap(({ call, canFail }, index) =>
      call.status === 'pending'
        ? (canFail ? [true, false] : [true]).map((ok) => ({ call: index + 1, ok }))
        : [],
    );
    const broken = brokenAlways ?? (possible.length ? undefined : await check(invariants.finally));
    const planned = plan.at(outcome.moves.length);
    if (broken || (!possible.length && !planned)) return { ...outcome, broken };

    const move = planned ?? possible[0];
    assertPossible(move, possible, outcome.moves.length);
    const target = tracked[move.call - 1];
    outcome.moves.push(move);
    outcome.choices.push(possible);
    outcome.story.push(`call ${move.call}, ${target.name}, ${move.ok ? 'succeeds' : 'fails'}`);
    await target.end(move.ok);
  }
}

function raceFor(tracked: Tracked[]): Race {
  return {
    fake: (type, answer, { failure = 'network' } = {}) =>
      createFake(type, (call, name) =>
        tracked.push({
          call,
          name: `${name}(${call.input === undefined ? '' : show(call.input)})`,
          canFail: failure !== false,
          end: (ok) => (ok || !failure ? call.resolve(answer(call.input)) : call.fail(failure)),
        }),
      ),
  };
}

async function check(
  invariant: (() => unknown) | undefined,
): Promise<{ error: unknown } | undefined> {
  try {
    return (await invariant?.()) === false
      ? { error: new Error('The check returned false.') }
      : undefined;
  } catch (error) {
    return { error };
  }
}

function assertPossible(move: Move, possible: readonly Move[], made: number): void {
  if (made >= MAX_MOVES) {
    throw new Error(
      `arch-lib: the scenario still had calls pending after ${MAX_MOVES} had ended. Make it finite.`,
    );
  }
  if (possible.some(({ call, ok }) => call === move.call && ok === move.ok)) return;
  throw new Error(
    `arch-lib: call ${move.call} cannot ${move.ok ? 'succeed' : 'fail'} at step ${made + 1}. The ` +
      `scenario must make the same calls each time it runs, and a replay must come from this scenario.`,
  );
}
