// Runs what CI leaves out: the unit tests with a fresh seed, the @slow tests and the benchmarks.
// Usage: thorough.mjs [properties] [slow] [benchmarks]
import { spawnSync } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { root } from './run.mjs';

const seed = process.env['ARCH_SEED'] || String(randomInt(2 ** 31));

/** One at a time, since a benchmark needs the machine to itself. Each is a script and its arguments. */
const parts = {
  // Every spec, because a property test may stand in any of them.
  properties: ['node_modules/jest/bin/jest.js'],
  slow: ['node_modules/@playwright/test/cli.js test --grep @slow'],
  benchmarks: [
    'benchmarks/run.mjs',
    'benchmarks/generator/run.mjs',
    'benchmarks/generator/update.mjs',
    'benchmarks/generator/upgrade.mjs',
    'benchmarks/openapi/run.mjs',
    'benchmarks/openapi/many.mjs',
  ],
};

const asked = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts);
const unknown = asked.find((name) => !Object.hasOwn(parts, name));
if (unknown !== undefined) {
  console.error(`There is no part "${unknown}". Choose from: ${Object.keys(parts).join(', ')}.`);
  process.exit(2);
}

const runs = process.env['ARCH_RUNS'] ? ` ARCH_RUNS=${process.env['ARCH_RUNS']}` : '';
const replay = `To replay the property tests: ARCH_SEED=${seed}${runs} npm test`;
if (asked.includes('properties')) console.log(replay);

// A failure does not end the run, which takes too long to start again for each.
const outcomes = asked
  .flatMap((part) => parts[part])
  .map((command) => {
    console.log(`==> ${command}`);
    const env = { ...process.env, ARCH_SEED: seed, ARCH_E2E_ALL: '1' };
    const { status } = spawnSync(process.execPath, command.split(' '), {
      cwd: root,
      env,
      stdio: 'inherit',
    });
    if (status !== 0) process.exitCode = 1;
    return `${status === 0 ? 'passed' : 'FAILED'}  node ${command}`;
  });
console.log(outcomes.join('\n'));
if (asked.includes('properties')) console.log(replay);
