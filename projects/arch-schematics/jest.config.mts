import type { Config } from 'jest';

const config: Config = {
  displayName: 'schematics',
  testEnvironment: 'node',
  testMatch: ['**/*.spec.ts'],
  transform: {
    '\\.ts$|planner-[\\d.]+js$': ['ts-jest', { tsconfig: '<rootDir>/tsconfig.spec.json' }],
    'node_modules/(fast-check|node-diff3)/': '<rootDir>/../../scripts/to-commonjs.mjs',
  },
  transformIgnorePatterns: ['node_modules/(?!fast-check/|node-diff3/)'],
  moduleNameMapper: { '^ora$': '<rootDir>/test/no-spinner.ts' },
};

export default config;
