import type { Page } from '@playwright/test';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from '../support';
import { entering, expectHooks, go, leaving, type Stage } from './stage';

const closing = [...leaving('editor'), 'opener resume'];

export function dialogChecks(stage: () => Stage) {
  for (const kit of ['CDK', 'Material', 'native']) {
    const opener = (page: Page) => page.getByRole('button', { name: kit });
    const text = (page: Page) => page.getByLabel('Text');
    const escape = (page: Page) => page.keyboard.press('Escape');
    const backdrop = (page: Page) => page.mouse.click(5, 500);

    async function visit(page: Page) {
      await page.goto(stage().url);
      // The router answers a refused Back by overwriting the entry that it led to.
      for (const url of ['/?spare', '/opener']) await go(page, url);
      await expectHooks(page, ...entering('opener'));
    }

    async function openAndType(page: Page) {
      await opener(page).click();
      await expectHooks(page, 'opener pause', ...entering('editor'));
      await expect(page.getByLabel('Ask first')).toBeFocused();
      await text(page).fill('draft');
    }

    test(`a ${kit} dialog is resumed over its paused page, and gives a result`, async ({
      page,
    }) => {
      await visit(page);
      await openAndType(page);
      await page.getByRole('button', { name: 'Save' }).click();
      await expectHooks(page, ...closing);
      await expect(page.locator('output')).toHaveText('draft');
      await expect(opener(page)).toBeFocused();

      for (const dismiss of kit === 'native' ? [escape] : [escape, backdrop]) {
        await openAndType(page);
        // Chromium lets a page refuse a native dialog's closing only once in a row.
        await repeat(page, dismiss, 5);
        await expectHooks(page, ...Array(5).fill('editor asked'));
        await expect(text(page)).toBeVisible();
        await expect(text(page)).toHaveValue('draft');
        if (dismiss === escape) await expect(text(page)).toBeFocused();
        await text(page).clear();
        await dismiss(page);
        await expectHooks(page, 'editor asked', ...closing);
        await expect(text(page)).toHaveCount(0);
        await expect(opener(page)).toBeFocused();
      }
      await expect(page.locator('output')).toHaveText(
        kit === 'native' ? 'draft,nothing' : 'draft,nothing,nothing',
      );
    });

    if (kit === 'native') {
      test('Escape in a native dialog is first for a popover or a search field', async ({
        page,
      }) => {
        await visit(page);
        await openAndType(page);
        await page.getByRole('button', { name: 'Help' }).click();
        await expect(page.getByText('Advice')).toBeVisible();
        await escape(page);
        await expect(page.getByText('Advice')).toBeHidden();
        await page.getByLabel('Find').fill('word');
        await escape(page);
        await expect(page.getByLabel('Find')).toHaveValue('');
        await expectHooks(page);
      });

      test('a native dialog outlasts close requests that it may not refuse', async ({ page }) => {
        await visit(page);
        await openAndType(page);
        // Like a phone's back gesture, these then come with no key to hold back.
        await page.evaluate(
          `addEventListener('keydown', (event) => event.stopPropagation(), true)`,
        );
        await repeat(page, escape, 4);
        await expectHooks(page, ...Array(4).fill('editor asked'));
        await expect(text(page)).toBeVisible();
        await expect(text(page)).toHaveValue('draft');
      });
    }

    test(`Back asks a ${kit} dialog, whose refusal keeps it and the URL`, async ({ page }) => {
      await visit(page);
      await openAndType(page);
      await page.evaluate('history.back()');
      await expectHooks(page, 'editor asked');
      await expect(page).toHaveURL(/\/opener$/);
      await expect(text(page)).toBeVisible();
      await expect(text(page)).toHaveValue('draft');

      await text(page).clear();
      await page.evaluate('history.back()');
      await expect(page.getByRole('heading')).toHaveText('Home');
      await expect(text(page)).toHaveCount(0);
      const hooks = await page.evaluate<string[]>('journal');
      expect(hooks.filter((hook) => hook.startsWith('editor'))).toEqual([
        'editor asked',
        ...leaving('editor'),
      ]);
      expect(hooks.filter((hook) => hook.startsWith('opener')).slice(-2)).toEqual([
        'opener stop:leave',
        'opener dispose',
      ]);
    });

    test(`a ${kit} dialog's canLeave can ask in a dialog of its own`, async ({ page }) => {
      const discard = page.getByRole('button', { name: 'Discard' });
      await visit(page);
      await openAndType(page);
      await page.getByLabel('Ask first').check();
      // Each odd one brings up the question, and each even one closes it.
      await repeat(page, escape, 6);
      const round = ['editor asked', 'editor pause', 'editor resume'];
      await expectHooks(page, ...round, ...round, ...round);
      await expect(discard).toHaveCount(0);
      await expect(page.getByLabel('Ask first')).toBeFocused();
      await escape(page);
      await discard.click();
      await expectHooks(page, ...round, ...closing);
      await expect(opener(page)).toBeFocused();
    });
  }
}

/** Does not look at the page in between, which Chromium would take for an action of the user. */
async function repeat(page: Page, act: (page: Page) => Promise<void>, times: number) {
  for (let done = 0; done < times; done++) {
    await act(page);
    await setTimeout(400);
  }
}
