import { checkout } from '../support/places';
import { run } from '../support/run';

it('imports run one way, with no cycle', async () => {
  const cruise = 'node_modules/dependency-cruiser/bin/dependency-cruiser.mjs';
  const { output } = await run('node', [cruise, 'projects'], { cwd: checkout });
  // A run that had read no TypeScript would pass too.
  expect(Number(/(\d+) modules/.exec(output)?.[1])).toBeGreaterThan(200);
});
