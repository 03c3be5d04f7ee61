import { defineConfig } from '@playwright/test';
import { findBrowser, findHeadlessShell, quietChromium } from './e2e/support/browser';

export default defineConfig({
  testDir: 'e2e',
  testMatch: '**/*.e2e.ts',
  // These repeat a check in more settings, and do not fit in the time that CI has.
  grepInvert: process.env['ARCH_E2E_ALL'] ? undefined : /@slow/,
  globalSetup: './e2e/support/global-setup.ts',
  // A test may have to install and build an app first.
  timeout: 10 * 60_000,
  expect: { timeout: 15_000 },
  workers: 2,
  forbidOnly: !!process.env['CI'],
  reporter: 'list',
  use: {
    actionTimeout: 30_000,
    navigationTimeout: 60_000,
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: findHeadlessShell() ?? findBrowser(), args: quietChromium },
  },
});
