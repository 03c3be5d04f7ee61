import { expect, test } from '../support';
import { entering, expectHooks, go, leaving, type Stage } from './stage';

const covering = (name: string) => [`${name} pause`, `${name} stop:covered`];
const returning = (name: string) => [`${name} start:return`, `${name} resume`];

export function layoutChecks(stage: () => Stage) {
  for (const [kind, layout] of [
    ['plain', 'stored'],
    ['scoped', 'stored'],
    ['scoped', 'kept'],
  ]) {
    test(`a ${layout} ${kind} layout comes back with the child that is asked for`, async ({
      page,
    }) => {
      const base = `/${kind}/${layout}`;
      // Only a scoped route provides a ViewModel.
      const expectScoped = (...hooks: string[]) =>
        expectHooks(page, ...(kind === 'scoped' ? hooks : []));
      await page.goto(`${stage().url}${base}/held?storing`);
      await page.getByLabel('Layout').fill('outer');
      await page.getByLabel('Child').fill('inner');
      await page.evaluate('journal.length = 0');

      await go(page, '/');
      await expectScoped(...covering('held'), ...covering(layout));
      await go(page, `${base}/brief?q=1`);
      await expect(page.getByRole('heading')).toHaveText('Child 1');
      await expect(page.getByLabel('Layout')).toHaveValue('outer');
      await expect(page.getByLabel('Child')).toHaveValue('');
      await expectScoped(...returning(layout), ...entering('brief'));

      await go(page, '/');
      await expectScoped(...leaving('brief'), ...covering(layout));
      await go(page, `${base}/held?q=2`);
      await expect(page.getByRole('heading')).toHaveText('Child 2');
      await expect(page.getByLabel('Child')).toHaveValue('inner');
      await expectScoped(...returning(layout), ...returning('held'));
      await go(page, `${base}/brief?q=3`);
      await expect(page.getByRole('heading')).toHaveText('Child 3');
      await expectScoped(...covering('held'), ...entering('brief'));
    });
  }

  for (const kind of ['plain', 'scoped']) {
    test(`a ${kind} page stays resumed when the way to a lazy one is cancelled`, async ({
      page,
    }) => {
      await page.goto(`${stage().url}/${kind}/waiting`);
      await expectHooks(page, ...entering('waiting'));
      const cancels = [
        'router.currentNavigation().abort()',
        `router.navigateByUrl('/${kind}/waiting?again')`,
      ];
      for (const cancel of cancels) {
        await page.evaluate(
          `outcome = router.navigateByUrl('/${kind}/lazy'); new Promise((done) => setTimeout(done, 50))`,
        );
        await expect.poll(() => stage().paths()).toEqual(['chunk']);
        await page.evaluate(cancel);
        expect(await page.evaluate('outcome')).toBe(false);
      }
      await Promise.all([page.waitForResponse('**/chunk'), stage().answer('chunk', {})]);
      await expect(page.getByRole('heading')).toHaveText('Waiting');
      await expectHooks(page);

      await go(page, `/${kind}/lazy?q=1`);
      await expect(page.getByRole('heading')).toHaveText('Child 1');
      await expectHooks(
        page,
        ...leaving('waiting'),
        ...(kind === 'scoped' ? entering('lazy') : []),
      );
    });
  }
}
