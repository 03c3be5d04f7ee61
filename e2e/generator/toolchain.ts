import { readdirSync } from 'node:fs';
import type { App } from '../support';

/** What a team adds to an app to lint it and to test it with Jest. */
export function toolPackages(angular: number) {
  return {
    '@eslint/js': '^10',
    '@types/jest': '^30',
    'angular-eslint': `^${angular}`,
    eslint: '^10',
    jest: '^30',
    'jest-environment-jsdom': '^30',
    'jest-preset-angular': '^17',
    'typescript-eslint': '^8',
  };
}

export function toolConfig(zone: 'zone' | 'zoneless') {
  const setUp = zone === 'zone' ? 'setupZoneTestEnv' : 'setupZonelessTestEnv';
  // Linting with types is slow, so one of the two kinds of app has it.
  const rules = zone === 'zone' ? 'strictTypeChecked' : 'recommended';
  return {
    // The rule sets that `ng add angular-eslint` turns on, or stricter ones.
    'eslint.config.mjs': `
      import eslint from '@eslint/js';
      import angular from 'angular-eslint';
      import { defineConfig } from 'eslint/config';
      import tseslint from 'typescript-eslint';

      const style = { prefix: 'shop', type: 'element', style: 'kebab-case' };
      export default defineConfig(
        {
          files: ['**/*.ts'],
          extends: [
            eslint.configs.recommended,
            tseslint.configs.${rules},
            tseslint.configs.stylistic,
            angular.configs.tsRecommended,
          ],
          languageOptions: { parserOptions: { projectService: ${zone === 'zone'} } },
          rules: { '@angular-eslint/component-selector': ['error', style] },
        },
        {
          files: ['**/*.html'],
          extends: [angular.configs.templateRecommended, angular.configs.templateAccessibility],
        },
      );`,
    'jest.config.cjs': `
      module.exports = {
        ...require('jest-preset-angular/presets').createCjsPreset({ tsconfig: 'tsconfig.jest.json' }),
        testMatch: ['<rootDir>/all-specs.js'],
        setupFilesAfterEnv: ['./jest.setup.cjs'],
        cacheDirectory: '.angular/jest',
      };`,
    'jest.setup.cjs': `require('jest-preset-angular/setup-env/${zone}').${setUp}();`,
    'tsconfig.jest.json': JSON.stringify({
      extends: './tsconfig.spec.json',
      compilerOptions: { module: 'commonjs', types: ['jest'] },
    }),
  };
}

/** Runs each `ng generate` through the app's own CLI, in one process, and gives the warnings. */
export async function generateAll(app: App, commands: string[][]) {
  const script = `
    const { default: ng } = require('@angular/cli');
    (async () => {
      for (const args of JSON.parse(process.argv[2])) {
        if (await ng({ cliArgs: ['generate', ...args] })) throw new Error(args.join(' '));
      }
    })();`;
  app.write({ 'generate.cjs': script });
  const { stderr } = await app.run('node', ['generate.cjs', JSON.stringify(commands)]);
  return stderr.split('\n').filter(Boolean);
}

interface Outcome {
  status: string;
  fullName: string;
  ancestorTitles: string[];
  failureMessages: string[];
}

/** Runs the specs under each named folder, from one file: Jest loads Angular anew for each. */
export async function runJest(app: App, folders: Record<string, string>) {
  const groups = Object.entries(folders).map(([group, folder]) => {
    const files = readdirSync(app.path(folder), { recursive: true, encoding: 'utf8' });
    const specs = files.filter((file) => file.endsWith('.spec.ts'));
    const imports = specs.map((file) => `require(${JSON.stringify(`./${folder}/${file}`)});`);
    return `describe(${JSON.stringify(group)}, () => { ${imports.join('')} });`;
  });
  app.write({ 'all-specs.js': groups.join('\n') });
  const flags = ['--runInBand', '--json', '--outputFile=jest.json', '--testTimeout=60000'];
  const { output } = await app.run('jest', flags, { mayFail: true });
  const report = app.exists('jest.json') && JSON.parse(app.read('jest.json'));
  const outcomes: Outcome[] = report?.testResults?.[0].assertionResults ?? [];
  if (outcomes.length === 0) throw new Error(`Jest ran no test:\n${output}`);
  app.write({ 'jest.json': null });

  const failures = outcomes
    .filter(({ status }) => status !== 'passed')
    .map(({ ancestorTitles: [group], fullName, failureMessages }) => ({
      group,
      fullName,
      failureMessages,
    }));
  return { count: outcomes.length, failures };
}
