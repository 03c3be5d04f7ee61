import { test as base, type Browser, expect, type Page } from '@playwright/test';
import { findFirefox, quietFirefox } from './browser';
import { isStopped } from './servers';

export type Engine = 'chromium' | 'firefox';

interface Fixtures {
  /** The browser of `page`. Unlike a project's, it can change within a file, over the same build. */
  engine: Engine;
  /** Lets console errors that match pass in this test. */
  allowConsoleError: (pattern: RegExp) => void;
  allowedErrors: RegExp[];
}

/** Playwright's `test`, whose page fails the test on a console error or an uncaught exception. */
export const test = base.extend<Fixtures, { firefox: () => Promise<Browser> }>({
  engine: ['chromium', { option: true }],
  firefox: [
    async ({ playwright }, use) => {
      let browser: Browser | undefined;
      // This channel is a stock Firefox, over WebDriver BiDi.
      const options = { channel: 'moz-firefox', args: [], firefoxUserPrefs: quietFirefox };
      await use(
        async () =>
          (browser ??= await playwright.firefox.launch({
            ...options,
            executablePath: findFirefox(),
          })),
      );
      await browser?.close();
    },
    { scope: 'worker' },
  ],
  // Playwright reads a fixture's dependencies from this pattern, so it must be there.
  // eslint-disable-next-line no-empty-pattern
  allowedErrors: ({}, use) => use([]),
  allowConsoleError: ({ allowedErrors }, use) => use((pattern) => allowedErrors.push(pattern)),
  page: async ({ page: chromiumPage, engine, firefox, allowedErrors }, use) => {
    const page = engine === 'firefox' ? await (await firefox()).newPage() : chromiumPage;
    const errors = errorsOf(page);
    await use(page);
    if (engine === 'firefox') await page.close();
    const unexpected = errors.filter((text) => !allowedErrors.some((allow) => allow.test(text)));
    expect(unexpected, "errors in the browser's console").toEqual([]);
  },
});

/** Declares the same tests for Firefox. */
export function inFirefox(declare: () => void) {
  test.describe('in Firefox', () => {
    test.use({ engine: 'firefox' });
    declare();
  });
}

function errorsOf(page: Page) {
  const errors: string[] = [];
  // A test stops its site before its page is closed, which fails whatever is still in flight.
  const note = (text: string) => isStopped(page.url()) || errors.push(text);
  page.on('pageerror', (error) => note(String(error)));
  page.on('console', (message) => {
    if (message.type() === 'error') note(message.text());
  });
  return errors;
}
