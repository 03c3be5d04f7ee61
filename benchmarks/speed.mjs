import { chromium } from '@playwright/test';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build } from './build.mjs';

// The browser and its flags are those of the end-to-end tests.
const require = createRequire(import.meta.url);
require('ts-node/register');
const { launchOptions } = require('../playwright.config.ts').default.use;
const { findBrowser } = require('../e2e/support/browser.ts');

// Each load of the page compiles the code anew, and is a little faster or slower for all its life.
const LOADS = 5;
const ROUNDS = 5;

/** Gives each workload's samples in microseconds. Those at one index were taken side by side. */
export async function measureSpeed() {
  const { folder } = await build('speed/main');
  const browser = await chromium.launch({ ...launchOptions, executablePath: findBrowser() });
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
    for (let load = 0; load < LOADS; load++) {
      await page.goto('http://localhost/index.html');
      const taken = await page.evaluate(`measure(${ROUNDS})`);
      for (const [name, each] of Object.entries(taken)) (samples[name] ??= []).push(...each);
    }
    return { browser: browser.version(), samples, heap: await heapOverReads(page) };
  } finally {
    await browser.close();
  }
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
  return { few: await heapAfter(10_000), many: await heapAfter(90_000) };
}
