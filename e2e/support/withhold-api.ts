import type { Page } from '@playwright/test';

/** Leaves the browser's requests to the API unanswered, and gives the array that fills with their URLs. */
export async function withholdApi(page: Page) {
  const urls: string[] = [];
  await page.route('**/api/**', (route) => void urls.push(route.request().url()));
  return urls;
}
