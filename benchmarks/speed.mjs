import { chromium } from '@playwright/test';
import { createRequire } from 'node:module';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { build } from './build.mjs';
import { median, quartiles } from './median.mjs';

// The browser and its flags are those of the end-to-end tests.
const require = createRequire(import.meta.url);
const { findBrowser, quietChromium } = require('../e2e/support/browser.ts');

// Each load of the page compiles the code anew, and is a little faster or slower for all its life.
const LOADS = 5;
const ROUNDS = 5;
/** Only there to end a workload whose cost has exploded. */
const MINUTES_PER_LOAD = 10;

/** Prints and gives the samples of those groups in microseconds. Those at one index are of one round. */
export async function measureSpeed(groups, { withHeap, isQuick }) {
  const { folder } = await build('speed/main');
  const browser = await chromium.launch({ args: quietChromium, executablePath: findBrowser() });
  try {
    const page = await browser.newPage();
    // Cross-origin isolation gives performance.now() its full resolution.
    const headers = {
      'cross-origin-opener-policy': 'same-origin',
      'cross-origin-embedder-policy': 'require-corp',
    };
    await page.route('**', (route) =>
      route.fulfill({ path: join(folder, new URL(route.request().url()).pathname), headers }),
    );
    await page.exposeFunction('roundTrip', () => undefined);
    const samples = {};
    const loads = isQuick ? 1 : LOADS;
    for (let load = 0; load < (groups.length ? loads : 0); load++) {
      await page.goto('http://localhost/index.html');
      const taken = await inTime(page.evaluate(`measure(${JSON.stringify(groups)}, ${ROUNDS})`));
      for (const [name, each] of Object.entries(taken)) (samples[name] ??= []).push(...each);
    }
    console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}`);
    if (groups.length) printTimes(samples);
    return { samples, heap: withHeap ? await heapOverReads(page) : undefined };
  } finally {
    await browser.close();
  }
}

function inTime(work) {
  const late = new Error(
    `The page has not ended in ${MINUTES_PER_LOAD} minutes. Name fewer workloads, to find the slow one.`,
  );
  const limit = new Promise((_, reject) =>
    setTimeout(reject, MINUTES_PER_LOAD * 60_000, late).unref(),
  );
  return Promise.race([work, limit]);
}

function printTimes(samples) {
  const digits = (value) => Number(value.toPrecision(3));
  const rows = Object.entries(samples).map(([name, each]) => [
    name,
    { 'median µs': digits(median(each)), 'middle half': quartiles(each).map(digits).join(' to ') },
  ]);
  console.table(Object.fromEntries(rows));
}

/** The bytes of heap that are held after 10,000 and after 100,000 distinct cached reads. */
async function heapOverReads(page) {
  await page.goto('http://localhost/index.html');
  const session = await page.context().newCDPSession(page);
  const reader = await page.evaluateHandle('distinctReader()');
  const heapAfter = async (count) => {
    await reader.evaluate((read, times) => read(times), count);
    // What the reads left to timers.
    await page.waitForTimeout(500);
    await session.send('HeapProfiler.collectGarbage');
    return (await session.send('Runtime.getHeapUsage')).usedSize;
  };
  const [few, many] = [await heapAfter(10_000), await heapAfter(90_000)];
  console.log(`Heap after 10,000 and 100,000 distinct reads: ${few} and ${many} bytes`);
  return { few, many };
}
