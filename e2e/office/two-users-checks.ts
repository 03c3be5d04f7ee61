import * as fc from 'fast-check';
import { search } from '../../projects/property-search';
import { expect, type Fault, test } from '../support';
import { Clerk, type Dice } from './clerk';
import type { Checks } from './office';

const LOCKS = { permits: 'a version field', badges: 'ETags', memos: 'no lock' };

const status = (code: number) => ({ status: code, body: {} });
const OF_WRITES: Fault[] = [
  { reply: 'cut' },
  { reply: 'cut', stored: true },
  { reply: status(504) },
  { reply: status(504), stored: true },
  { reply: status(502), stored: true },
  { reply: status(500) },
  { reply: status(422) },
];
const OF_READS: Fault[] = [{ reply: 'cut' }, { reply: status(500) }];

/** So many faults among so many healthy answers. */
const among = (faults: Fault[], healthy: number) => [...faults, ...Array<undefined>(healthy)];

async function diceOf(seed: number, steps: number): Promise<Dice> {
  const numbers = await fc.sample(fc.noBias(fc.nat()), { seed, numRuns: steps * 40 });
  let words = 0;
  return {
    pick: (choices) => choices[numbers.pop()! % choices.length],
    word: () => `w${++words}w`,
  };
}

export const twoUsersChecks: Checks = (open, { ui }) => {
  // The saving is the same for every kit.
  if (ui !== 'plain') return;

  for (const [name, lock] of Object.entries(LOCKS)) {
    test(`two users lose nothing on a failing server with ${lock}`, async ({ page, browser }) => {
      const { seed, numRuns: steps } = search({ seed: 2, numRuns: 36 });
      const dice = await diceOf(seed, steps);
      const isLocked = name !== 'memos';
      const log: string[] = [];
      const note = (outcome: string) => void log.push(outcome);
      const pages = [page, await browser.newPage()];
      const desks = await Promise.all(pages.map((each) => open(each, `/${name}`)));
      const { api } = desks[0];
      const clerks = desks.map(
        ({ office }) => new Clerk({ office, api, dice, name, isLocked, note }),
      );

      /** With a `rival`, that one saves between this one's read and its write. */
      async function finish(clerk: Clerk, rival?: Clerk) {
        // Drawn beforehand, so that the order in which requests arrive does not move the dice.
        const writes = [1, 2].map(() => dice.pick(among(OF_WRITES, 7)));
        const reads = [1, 2].map(() => dice.pick(among(OF_READS, 12)));
        const gate = Promise.withResolvers<void>();
        let before = structuredClone(api.rows(name));
        let phase = rival ? 'reading' : 'writing';
        const stop = api.faultBy(({ line }) => {
          if (phase === 'held') return undefined;
          if (line.startsWith('GET')) return phase === 'writing' ? reads.shift() : undefined;
          if (phase === 'writing') return writes.shift();
          phase = 'held';
          return { ...writes.shift(), delay: gate.promise };
        });
        await clerk.finish(async () => {
          if (!rival) return before;
          const saving = desks[clerks.indexOf(clerk)].office.main.getByText(/^(Saving|Deleting)/);
          await expect.poll(async () => phase === 'held' || !(await saving.count())).toBe(true);
          if (phase !== 'held') return before;
          note('overlap');
          await finish(rival);
          [before, phase] = [structuredClone(api.rows(name)), 'writing'];
          gate.resolve();
          return before;
        });
        gate.resolve();
        stop();
      }

      try {
        for (let step = 0; step < steps; step++) {
          for (const clerk of clerks) if (!clerk.task) await clerk.begin();
          const [clerk, other] = dice.pick([clerks, clerks.toReversed()]);
          // With no lock, two saves in the same moment can collide.
          const overlaps = dice.pick([true, false, false]) && isLocked && other.task;
          if (clerk.task) await finish(clerk, overlaps ? other : undefined);
        }
      } finally {
        await test.info().attach(`steps of seed ${seed}`, { body: log.join('\n') });
        await pages[1].context().close();
      }
      // The run must have met what it is there to judge.
      const outcomes = new Set(log.map((line) => line.split(': ').pop()));
      expect([...outcomes]).toEqual(
        expect.arrayContaining(['done', 'failed', 'unknown', 'conflict']),
      );
    });
  }
};
