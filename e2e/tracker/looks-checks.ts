import type { Locator } from '@playwright/test';
import { join } from 'node:path';
import { expect, install, test, violations } from '../support';
import { tour } from './tour';
import type { Open } from './tracker';

const DESKTOP = { width: 1280, height: 800 };
const PHONE = { width: 375, height: 740 };

const SCREENS = [
  ['light desktop', 'light', DESKTOP, []],
  ['dark phone', 'dark', PHONE, []],
  ['dark desktop', 'dark', DESKTOP, ['@slow']],
  ['light phone', 'light', PHONE, ['@slow']],
] as const;

const RESETS = {
  Tailwind: 'tailwindcss/preflight.css',
  Bootstrap: 'bootstrap/dist/css/bootstrap.css',
};

/** What apps are known to have, and generated pages must bear. */
const HOSTILE = '.error, .problem { background: red } main { display: flex }';

/** The words in an element that begin on one line and end on another. */
function brokenWords(element: Locator) {
  return element.evaluate((root) => {
    const broken: string[] = [];
    const texts = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
    while (texts.nextNode()) {
      for (const word of texts.currentNode.textContent!.matchAll(/\p{L}+/gu)) {
        const range = new Range();
        range.setStart(texts.currentNode, word.index);
        range.setEnd(texts.currentNode, word.index + word[0].length);
        if (range.getClientRects().length > 1) broken.push(word[0]);
      }
    }
    return broken;
  });
}

export function looksChecks(open: Open) {
  for (const [name, colorScheme, viewport, tag] of SCREENS) {
    test(
      `every state passes axe and fits a ${name}`,
      { tag: [...tag] },
      async ({ page, allowConsoleError }) => {
        allowConsoleError(/status of (404|500)/);
        await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
        await page.setViewportSize(viewport);
        const { tracker, api } = await open(page, '/users');
        const shots = process.env['ARCH_E2E_SHOTS'];
        await tour(tracker, api, async (state) => {
          if (shots) await page.screenshot({ path: join(shots, `${name}, ${state}.png`) });
          expect.soft(await violations(page), state).toEqual([]);
          const width = await page.evaluate(() => document.documentElement.scrollWidth);
          expect.soft(width, state).toBeLessThanOrEqual(viewport.width);
          expect.soft(await brokenWords(page.locator('main')), state).toEqual([]);
          expect.soft(await page.locator('h1').count(), state).toBe(1);
        });
      },
    );
  }

  for (const [name, file] of Object.entries(RESETS)) {
    test(`pages hold up under ${name}'s reset, in a flex parent`, async ({ page }) => {
      const packages = await install({ devDependencies: { bootstrap: '^5', tailwindcss: '^4' } });
      await page.setViewportSize(DESKTOP);
      await page.emulateMedia({ reducedMotion: 'reduce' });
      const { tracker } = await open(page, '/tickets/1/edit');
      const title = tracker.textbox('Title');
      const { width } = (await title.boundingBox())!;
      await page.addStyleTag({ path: join(packages, 'node_modules', file) });
      await page.addStyleTag({ content: HOSTILE });

      await title.fill('');
      await tracker.button('Save').click();
      await expect(title).toHaveAccessibleDescription(/\w/);
      expect((await title.boundingBox())!.width).toBeCloseTo(width, -1);
      expect(await violations(page)).toEqual([]);

      await tracker.link('Cancel').click();
      await expect(async () => {
        const box = (await tracker.dialog.boundingBox())!;
        expect(box.x + box.width / 2).toBeCloseTo(DESKTOP.width / 2, -1);
        expect(box.y + box.height / 2).toBeCloseTo(DESKTOP.height / 2, -1);
      }).toPass({ timeout: 5000 });
      expect(await violations(page)).toEqual([]);
    });
  }
}
