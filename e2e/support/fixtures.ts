import { test as base, expect } from '@playwright/test';

interface Fixtures {
  /** Lets console errors that match pass in this test. */
  allowConsoleError: (pattern: RegExp) => void;
  allowedErrors: RegExp[];
}

/** Playwright's `test`, whose page fails the test on a console error or an uncaught exception. */
export const test = base.extend<Fixtures>({
  // Playwright reads a fixture's dependencies from this pattern, so it must be there.
  // eslint-disable-next-line no-empty-pattern
  allowedErrors: ({}, use) => use([]),
  allowConsoleError: ({ allowedErrors }, use) => use((pattern) => allowedErrors.push(pattern)),
  page: async ({ page, allowedErrors }, use) => {
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(String(error)));
    page.on('console', (message) => {
      if (message.type() === 'error') errors.push(message.text());
    });
    await use(page);
    const unexpected = errors.filter((text) => !allowedErrors.some((allow) => allow.test(text)));
    expect(unexpected, "errors in the browser's console").toEqual([]);
  },
});
