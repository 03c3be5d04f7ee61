import { expect, test } from '../support';
import { entering, expectHooks, type Stage } from './stage';
import { type Tab, withUnmanagedBrowser } from './unmanaged-browser';

export function focusChecks(stage: () => Stage) {
  test('a click into a frame does not pause the page, but a loss of focus does', async ({
    engine,
  }) => {
    await withUnmanagedBrowser(engine, `${stage().url}/frames`, async (tab) => {
      await expectHooks(tab, ...entering('frames'));
      // Counted later than the library looks at the focus, so that a pause would have come by then.
      await tab.evaluate(
        `blurs = 0; addEventListener('blur', () => setTimeout(() => blurs++, 50))`,
      );
      for (const frame of ['iframe', 'iframe[sandbox]', 'app-shadowed']) {
        await clickOn(tab, 'h1');
        await tab.evaluate('blurs = 0');
        await expect
          .poll(async () => {
            await clickOn(tab, frame);
            return tab.evaluate(`document.activeElement === document.querySelector('${frame}')`);
          }, frame)
          .toBe(true);
        // A click that had to be repeated may have blurred the window twice.
        await expect.poll(() => tab.evaluate('blurs'), frame).toBeGreaterThan(0);
        await expectHooks(tab);
      }

      // What a file picker causes. A headless browser has no window to lose the focus to.
      await tab.evaluate(`document.hasFocus = () => false; dispatchEvent(new Event('blur'))`);
      await expectHooks(tab, 'frames pause');
      await tab.evaluate(`delete document.hasFocus; dispatchEvent(new Event('focus'))`);
      await expectHooks(tab, 'frames resume');
    });
  });
}

async function clickOn(tab: Tab, selector: string) {
  const box = `document.querySelector('${selector}').getBoundingClientRect().toJSON()`;
  const { x, y, width, height } = (await tab.evaluate(box)) as DOMRect;
  await tab.click(x + width / 2, y + height / 2);
}
