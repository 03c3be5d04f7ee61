import type { Config } from 'jest';
import presets from 'jest-preset-angular/presets/index.js';

function angularProject(name: string, roots: string[]): Config {
  const preset = presets.createCjsPreset({
    tsconfig: '<rootDir>/projects/arch-lib/tsconfig.spec.json',
  });
  return {
    ...preset,
    transform: {
      'node_modules/fast-check/': '<rootDir>/scripts/to-commonjs.mjs',
      ...preset.transform,
    },
    transformIgnorePatterns: ['node_modules/(?!.*\\.mjs$|@angular/common/locales/|fast-check/)'],
    displayName: name,
    roots,
    testMatch: ['**/*.spec.ts'],
    setupFilesAfterEnv: ['<rootDir>/projects/arch-lib/test/setup.ts'],
    moduleNameMapper: {
      '^arch-lib$': '<rootDir>/projects/arch-lib/src/public-api.ts',
      '^arch-lib/(.*)$': '<rootDir>/projects/arch-lib/$1/src/public-api.ts',
    },
  };
}

const config: Config = {
  // Only there to end a hang. No test measures time, and a busy machine must not fail one.
  testTimeout: 120_000,
  projects: [
    angularProject('runtime', ['<rootDir>/projects/arch-lib']),
    angularProject('demo', ['<rootDir>/projects/demo']),
    '<rootDir>/projects/arch-schematics',
    {
      displayName: 'guards',
      roots: ['<rootDir>/e2e/guards'],
      testMatch: ['**/*.spec.ts'],
      transform: {
        '\\.ts$': [
          'ts-jest',
          {
            tsconfig: {
              module: 'commonjs',
              moduleResolution: 'node10',
              target: 'es2022',
              esModuleInterop: true,
              isolatedModules: true,
            },
          },
        ],
      },
    },
  ],
};

export default config;
