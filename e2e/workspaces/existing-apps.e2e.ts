import { routeCases } from '../../projects/arch-schematics/test/workspaces/route-cases';
import { startCases } from '../../projects/arch-schematics/test/workspaces/start-cases';
import { createBareApp, expect, serveApp, tarball, test } from '../support';

// Jest navigates in every case. These few also go through the real CLI, with the real feature.
const cases = [...startCases, ...routeCases].filter(({ builds }) => builds);
const toFlag = ([key, value]: [string, unknown]) =>
  `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}=${String(value)}`;

for (const {
  name,
  options = {},
  files = {},
  parent,
  path = '/products',
  within,
  keeps = {},
  warning,
} of cases) {
  test(
    `the feature builds and shows in a workspace with ${name}`,
    { tag: '@slow' },
    async ({ page }) => {
      const app = await createBareApp({ flags: Object.entries(options).map(toFlag) });
      app.write(files);
      await app.ng(['add', tarball(), '--skip-confirmation']);
      const flags = parent ? ['--parent', parent] : [];
      const { output } = await app.ng([
        'generate',
        'feature',
        'product',
        '--api',
        '/api/products',
        ...flags,
      ]);
      expect(output).toContain(`http://localhost:4200${path}`);
      if (warning) expect(output).toMatch(warning);

      const site = await serveApp(await app.build());
      try {
        await page.route('**/api/products*', (route) =>
          route.fulfill({ json: [{ id: '1', name: 'Lamp' }] }),
        );
        await page.goto(site.url + path);
        await expect(page.getByRole('link', { name: 'Lamp' })).toBeVisible();
        if (within) await expect(page.locator('body')).toContainText(within);
        for (const [other, text] of Object.entries(keeps)) {
          await page.goto(site.url + other);
          await expect(page.locator('body')).toContainText(text);
        }
      } finally {
        await site.stop();
      }
    },
  );
}
