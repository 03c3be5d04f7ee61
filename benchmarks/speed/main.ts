import { runInInjectionContext, signal } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { provideTanStackQuery, QueryClient } from '@tanstack/angular-query-experimental';
import { provideArch, query } from 'arch-lib';
import { cachedReads, GetProduct, invalidations } from './cache';
import { commands } from './commands';
import { circularRefresh, rows } from './data-growth';
import {
  liveScopes,
  lookupNames,
  observers,
  optimisticEdits,
  pagerPages,
  queuedCommands,
} from './growth';
import { listSearches } from './lists';
import { navigations } from './navigations';
import { patches } from './patches';
import { replies } from './replies';
import { scopes } from './scopes';
import { selectors } from './selectors';
import type { Batch } from './workload';

const groups = {
  scope: scopes,
  navigation: navigations(true),
  navigationScript: navigations(false),
  patch10: patches(10),
  patch100: patches(100),
  command: commands,
  cachedRead: cachedReads,
  invalidate1000: invalidations(1000),
  invalidate10000: invalidations(10_000),
  selector: selectors,
  listSearch: listSearches,
  queuedCommands,
  observers,
  pagerPages,
  lookupNames,
  liveScopes,
  rows,
  optimisticEdits,
  circularRefresh,
  reply: replies,
};

/** A whole navigation takes milliseconds, so a short batch would hold too few of them. */
const batchMilliseconds = (group: string): number => (group === 'navigation' ? 150 : 20);

/** These vary the most for the room that they have, so they need more samples. */
const turnsPerRound = (group: string): number =>
  ['scope', 'navigation', 'command', 'cachedRead', 'queuedCommands'].includes(group) ? 3 : 1;

interface Timed {
  readonly name: string;
  readonly batch: Batch;
  readonly times: number;
  readonly samples: number[];
}

/** Goes through the browser's own process, behind whatever that has yet to do. */
declare function roundTrip(): Promise<void>;

async function time(batch: Batch, times: number): Promise<number> {
  // The browser falls seconds behind with history entries, and would compete with later batches.
  await roundTrip();
  // A new task, so that what the last batch left to timers is not charged to this one.
  await new Promise((resolve) => setTimeout(resolve, 10));
  const start = performance.now();
  await batch(times);
  return performance.now() - start;
}

/** Also the warm-up. */
async function calibrate(batch: Batch, milliseconds: number): Promise<number> {
  await time(batch, 1);
  let times = 1;
  for (let pass = 0; pass < 3; pass++) {
    while ((await time(batch, times)) < milliseconds) times *= 2;
  }
  return times;
}

/** Takes one sample of each, and turns their order round, so that none always goes first. */
async function takeTurn(peers: Timed[]): Promise<void> {
  for (const { batch, times, samples } of peers) {
    // Not counted, so that a workload pays for its own garbage and not for its neighbour's.
    await time(batch, times);
    samples.push(((await time(batch, times)) * 1000) / times);
  }
  peers.reverse();
}

/** Gives microseconds per operation, one sample per turn, by "group: workload". */
async function measure(wanted: string[], rounds: number): Promise<Record<string, number[]>> {
  const { injector } = await createApplication({
    providers: [provideArch(), provideTanStackQuery(new QueryClient())],
  });
  const byGroup = new Map<string, Timed[]>();
  for (const [group, workloads] of Object.entries(groups)) {
    if (!wanted.includes(group)) continue;
    const peers: Timed[] = [];
    for (const [name, workload] of Object.entries(workloads)) {
      const batch = runInInjectionContext(injector, () => workload(injector));
      const times = await calibrate(batch, batchMilliseconds(group));
      peers.push({ name: `${group}: ${name}`, batch, times, samples: [] });
    }
    byGroup.set(group, peers);
  }
  const all = [...byGroup.values()].flat();
  for (let round = 0; round < rounds; round++) {
    for (const [group, peers] of byGroup) {
      for (let turn = 0; turn < turnsPerRound(group); turn++) await takeTurn(peers);
    }
  }
  return Object.fromEntries(all.map(({ name, samples }) => [name, samples]));
}

/** Gives a function that reads that many more distinct inputs, with the cache's default options. */
async function distinctReader(): Promise<(count: number) => Promise<void>> {
  const app = await createApplication({ providers: [provideArch()] });
  const id = signal(0);
  const { value } = query(app.injector.get(GetProduct), { input: id, injector: app.injector });
  return async (count) => {
    for (let done = 0; done < count; done++) {
      id.update((last) => last + 1);
      app.tick();
      while (value()?.id !== id()) await Promise.resolve();
    }
  };
}

Object.assign(window, { measure, distinctReader });
