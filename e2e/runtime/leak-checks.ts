import type { Page } from '@playwright/test';
import { expect, test } from '../support';
import { go, type Stage } from './stage';

const NAVIGATIONS = Number(process.env['ARCH_E2E_NAVIGATIONS'] ?? 120);

export function leakChecks(stage: () => Stage) {
  test(`nothing is left after ${NAVIGATIONS} navigations`, async ({ page }) => {
    const { made, ...left } = await leftBehind(page, stage().url, NAVIGATIONS, false);
    expect(made).toBeGreaterThan(NAVIGATIONS / 2);
    expect(stage().aborted().length).toBeGreaterThan(0);
    expect(left).toEqual({ undisposed: 0, reachable: 0, listeners: 0, timers: 0 });
  });

  test('the same check finds a planted leak', async ({ page }) => {
    const { made, ...left } = await leftBehind(page, stage().url, 10, true);
    expect(made).toBeGreaterThan(5);
    expect(left).toEqual({
      undisposed: 0,
      reachable: made,
      listeners: expect.any(Number),
      timers: made,
    });
    // With zone.js, one native listener serves them all.
    expect(left.listeners).toBeGreaterThan(0);
  });
}

async function leftBehind(page: Page, url: string, navigations: number, planted: boolean) {
  await page.addInitScript(countTimers);
  await page.goto(url);
  const session = await page.context().newCDPSession(page);
  const count = async () => {
    await page.evaluate('pageStack.clear()');
    // Twice, because the router remembers the navigation before the last.
    for (const home of ['/?a', '/']) await go(page, home);
    // Timers fire in order, so the last debounced write has then run.
    await page.evaluate('new Promise((done) => setTimeout(requestIdleCallback, 100, done))');
    await session.send('HeapProfiler.collectGarbage');
    await session.send('HeapProfiler.collectGarbage');
    const { jsEventListeners: listeners } = await session.send('Memory.getDOMCounters');
    const inPage = await page.evaluate<Record<string, number>>(`({
      made: leaks.made,
      undisposed: leaks.made - leaks.disposed.length,
      reachable: leaks.disposed.filter((each) => each.deref()).length,
      timers: timers.size,
    })`);
    return { ...inPage, listeners } as Record<string, number>;
  };

  const before = await count();
  await page.evaluate(`leaks.planted = ${planted}`);
  await page.evaluate(wander, navigations);
  const after = await count();
  return Object.fromEntries(Object.keys(after).map((key) => [key, after[key] - before[key]]));
}

/** Nine ids, so that kept pages are both returned to and evicted. */
async function wander(navigations: number) {
  const paths = ['scoped/#', 'kept/#', 'shared/#', 'shared/#/child', 'kept/#'];
  let seed = 1;
  const pick = (count: number) => (seed = (seed * 48271) % 2147483647) % count;
  for (let done = 0; done < navigations; done++) {
    const path = paths[pick(paths.length)].replace('#', String(pick(9)));
    // Without the address bar, which Chromium would throttle at this pace.
    await (window as any).router.navigateByUrl(`/leak/${path}?n=${done}`, {
      skipLocationChange: true,
    });
    await new Promise((resolve) => setTimeout(resolve, pick(12)));
  }
}

function countTimers() {
  const timers = new Set<unknown>();
  const global: any = Object.assign(window, { timers });
  for (const kind of ['Timeout', 'Interval']) {
    const [set, clear] = [global[`set${kind}`], global[`clear${kind}`]];
    global[`set${kind}`] = (callback: (...args: unknown[]) => void, ...rest: unknown[]) => {
      const id: number = set(
        (...args: unknown[]) => {
          if (kind === 'Timeout') timers.delete(id);
          callback(...args);
        },
        ...rest,
      );
      timers.add(id);
      return id;
    };
    global[`clear${kind}`] = (id: number) => (timers.delete(id), clear(id));
  }
}
