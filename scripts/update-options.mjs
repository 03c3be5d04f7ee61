import { runTool } from './run.mjs';

// Rewrites the option snapshots under api/ and the tables in the docs, by the spec that checks them.
runTool(
  'jest/bin/jest.js',
  ['--runTestsByPath', 'projects/arch-schematics/src/cli/options.spec.ts'],
  {
    env: { ...process.env, ARCH_UPDATE_OPTIONS: '1' },
  },
);
