import type { Page } from '@playwright/test';

/** Shows the server's HTML, and holds the app's scripts back until the returned function is called. */
export async function openUnhydrated(page: Page, url: string) {
  let hydrate!: () => void;
  const gate = new Promise<void>((resolve) => (hydrate = resolve));
  await page.route('**/*.js', (route) => gate.then(() => route.continue()));
  await page.goto(url, { waitUntil: 'commit' });
  await page.waitForFunction(() => document.readyState !== 'loading');
  return hydrate;
}
