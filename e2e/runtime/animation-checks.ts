import { expect, test } from '../support';
import { entering, expectHooks, go, leaving, type Stage } from './stage';

export function animationChecks(stage: () => Stage) {
  for (const kind of ['plain', 'scoped']) {
    test(`a ${kind} page is its layout's child, and animates in and out`, async ({ page }) => {
      await page.addInitScript(noteAnimations);
      await page.goto(`${stage().url}/${kind}/styled/first`);
      await expect(page.getByRole('heading')).toHaveCSS('color', 'rgb(0, 128, 0)');
      const elements = () =>
        page
          .locator('app-root :not(arch-status, arch-status *)')
          .evaluateAll((all) => all.map((each) => each.localName).join(' '));
      const layout = 'router-outlet app-styled-layout main router-outlet';
      expect(await elements()).toBe(`${layout} app-first h1`);

      await go(page, `/${kind}/styled/fading`);
      await expect.poll(() => page.evaluate('ended')).toEqual(['app-fading arrive']);
      await go(page, `/${kind}/styled/second`);
      await expect
        .poll(() => page.evaluate('ended'))
        .toEqual(['app-fading arrive', 'app-fading depart']);
      await expect.poll(elements).toBe(`${layout} app-second h1`);
      await expectHooks(
        page,
        ...(kind === 'scoped' ? [...entering('fading'), ...leaving('fading')] : []),
      );
    });

    test(`a route animation finds the ${kind} pages that enter and leave`, async ({ page }) => {
      await page.addInitScript(noteAnimations);
      await page.goto(`${stage().url}/${kind}/trigger/first?triggers`);
      await expect(page.getByRole('heading')).toHaveText('First');
      await go(page, `/${kind}/trigger/second`);
      await expect
        .poll(() => page.evaluate('ended.toSorted()'))
        .toEqual(['app-first to 0', 'app-second to 1']);
      await expect(page.getByRole('heading')).toHaveText(['Second']);
    });
  }
}

/** Notes the CSS animations and the scripted ones that run to their end. */
function noteAnimations() {
  const ended: string[] = [];
  Object.assign(window, { ended });
  const noteCss = ({ target, animationName }: AnimationEvent) =>
    ended.push(`${(target as Element).localName} ${animationName}`);
  addEventListener('animationend', noteCss, true);

  const { animate } = Element.prototype;
  Element.prototype.animate = function (frames, options) {
    const animation = animate.call(this, frames, options);
    const opacity = (frames as Keyframe[]).at(-1)?.['opacity'];
    animation.addEventListener('finish', () => ended.push(`${this.localName} to ${opacity}`));
    return animation;
  };
}
