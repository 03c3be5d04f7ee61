import { createScope, type Scope } from 'arch-lib';
import * as fc from 'fast-check';
import { search } from '../../../property-search';
import { inPage } from '../../test/app';

/** `open` adds a pane, and a number closes one of those that are open. */
const moves = fc.array(fc.oneof(fc.constant('open' as const), fc.nat(9)), { maxLength: 4 });

it('asks each open pane once and in order, while panes come and go between questions', async () => {
  const property = fc.asyncProperty(fc.nat(6), fc.array(moves), async (count, perQuestion) => {
    const [, page] = inPage(() => 0);
    const open: Scope[] = [];
    const asked: Scope[] = [];
    const expected: unknown[] = [];
    const unasked = () => open.filter((pane) => !asked.includes(pane));

    function openPane() {
      const pane = createScope({ providers: [], injector: page.injector });
      const canLeave = () => {
        expected.push(unasked()[0]);
        for (const move of perQuestion[asked.push(pane) - 1] ?? []) {
          if (move === 'open') openPane();
          else open.splice(move % open.length, 1)[0]?.dispose();
        }
        return true;
      };
      pane.lifecycle.observe({ canLeave }, pane);
      open.push(pane);
    }
    for (let made = 0; made < count; made++) openPane();

    expect(await page.canLeave()).toBe(true);
    expect(asked.filter((pane, index) => pane !== expected[index])).toHaveLength(0);
    expect(unasked()).toHaveLength(0);
    page.dispose();
    expect(open.filter((pane) => pane.lifecycle.state() !== 'disposed')).toHaveLength(0);
  });
  await fc.assert(property, search({ seed: 20261220, numRuns: 200 }));
});
