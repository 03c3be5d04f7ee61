import { expect, test } from '../support';
import { go, type Stage } from './stage';

export function boundaryChecks(stage: () => Stage) {
  for (const path of ['plain/own', 'scoped/own', 'scoped/provided', 'scoped/alive']) {
    test(`a failed page at ${path} is tried again when its param changes`, async ({ page }) => {
      const heading = page.getByRole('heading');
      const count = async (hook: string) =>
        (await page.evaluate<string[]>('journal')).filter((each) => each === `fragile ${hook}`)
          .length;
      // Angular never destroys a component whose constructor threw, so only a scope can end its ViewModel.
      const isScoped = path.startsWith('scoped');
      await page.goto(stage().url);

      for (const place of ['template', 'constructor', 'model']) {
        await go(page, `/${path}/${place}`);
        await expect(heading, place).toHaveText('Sorry');
        await go(page, `/${path}/1`);
        await expect(heading, place).toHaveText('Page 1');
        if (isScoped) expect((await count('resume')) - (await count('pause')), place).toBe(1);
        // A page that has worked may fail later.
        await go(page, `/${path}/template`);
        await expect(heading, place).toHaveText('Sorry');
        await go(page, `/${path}/2`);
        await expect(heading, place).toHaveText('Page 2');
        await go(page, '/');
      }
      await page.evaluate('pageStack.clear()');
      if (isScoped) expect(await count('dispose')).toBe(await count('start:enter'));
    });
  }
}
