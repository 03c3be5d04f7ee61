import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './demo-test';
import { tour } from './tour';

const screens = {
  'a light desktop': { colorScheme: 'light', viewport: { width: 1360, height: 800 } },
  'a dark phone': { colorScheme: 'dark', viewport: { width: 360, height: 740 } },
} as const;

for (const [name, { colorScheme, viewport }] of Object.entries(screens)) {
  const tag = colorScheme === 'dark' ? [] : '@slow';
  test(`every state passes axe and fits ${name}`, { tag }, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize(viewport);
    await tour(page, async (state) => {
      // Loading axe costs as much as running it, so a document that has it gets an empty script.
      const axeSource = (await page.evaluate(() => 'axe' in window)) ? ';' : undefined;
      // Legacy mode leaves out a second page that only frames need.
      const { violations } = await new AxeBuilder({ page, axeSource })
        .setLegacyMode()
        .options({ resultTypes: ['violations'] })
        .analyze();
      const found = violations.flatMap(({ id, nodes }) =>
        nodes.map(({ html }) => `${id}: ${html}`),
      );
      expect.soft(found, state).toEqual([]);
      const width = await page.evaluate(() => document.documentElement.scrollWidth);
      expect.soft(width, state).toBeLessThanOrEqual(viewport.width);
    });
  });
}
