import { readdirSync } from 'node:fs';
import { type App, commandIn, createApp, expect, paste, test } from '../support';
import { coveringCommands } from '../tools/covering-commands';

/** A feature with every kind of page and field, and some parts: by default, one of each. */
async function generateAll(app: App, parts = coveringCommands) {
  const fields = 'name:string,price?:number,tags:string[],size:enum(s|m),sold:boolean,at:datetime';
  const run = (args: string[]) =>
    app.run('node', ['node_modules/arch-lib/dist/arch-schematics/cli.js', 'generate', ...args]);
  const outputs = [(await app.ng(['generate', 'feature', 'product', '--fields', fields])).output];
  for (const args of parts) outputs.push((await run(args)).output);
  return outputs;
}

function withoutGlobals(app: App, runner: string) {
  app.write({
    'tsconfig.spec.json': (text) => text.replace('"vitest/globals"', ''),
    'src/app/app.spec.ts': (text) =>
      `import { beforeEach, describe, expect, it } from '${runner}';\n${text}`,
  });
}

const specsOf = (app: App) =>
  readdirSync(app.path('src'), { recursive: true, encoding: 'utf8' }).filter((path) =>
    path.endsWith('.spec.ts'),
  );

test('an app whose specs import from vitest builds, and passes its own specs and the new ones', async () => {
  const app = await createApp();
  withoutGlobals(app, 'vitest');
  // As in Nx, which knows no later library.
  app.write({
    'tsconfig.json': (text) => text.replace('"compilerOptions": {', '$& "lib": ["es2020", "dom"],'),
  });
  await generateAll(app);
  await app.build('--configuration', 'development');
  const { output } = await app.ng('test --watch=false', { mayWarn: true });
  expect(specsOf(app).length).toBeGreaterThan(10);
  expect(output).toMatch(new RegExp(`Test Files +${specsOf(app).length} passed`));
});

test(
  'an app whose specs import from @jest/globals passes them and the new ones',
  { tag: '@slow' },
  async () => {
    const packages = {
      jest: '^30',
      '@jest/globals': '^30',
      'jest-environment-jsdom': '^30',
      'jest-preset-angular': '^17',
    };
    const app = await createApp({ packages });
    withoutGlobals(app, '@jest/globals');
    app.write({
      'jest.config.cjs': `module.exports = {
      ...require('jest-preset-angular/presets').createCjsPreset({ tsconfig: 'tsconfig.jest.json' }),
      injectGlobals: false,
      setupFilesAfterEnv: ['./jest.setup.cjs'],
      cacheDirectory: '.angular/jest',
    };`,
      'jest.setup.cjs': `require('jest-preset-angular/setup-env/zoneless').setupZonelessTestEnv();
      require('@jest/globals').afterEach(() => void require('@angular/core/testing').TestBed.resetTestingModule());`,
      'tsconfig.jest.json':
        '{ "extends": "./tsconfig.spec.json", "compilerOptions": { "module": "commonjs" } }',
    });
    await generateAll(app);
    await app.run('tsc', ['-p', 'tsconfig.spec.json', '--noEmit']);
    const { output } = await app.run('jest', ['--runInBand']);
    expect(output).toContain(`Test Suites: ${specsOf(app).length} passed`);
  },
);

test(
  'generated files pass a strict ESLint after the printed commands, and still work',
  { tag: '@slow' },
  async () => {
    const packages = { eslint: '^9', 'typescript-eslint': '^8', 'eslint-plugin-import': '^2' };
    const app = await createApp({ packages });
    app.write({
      'eslint.config.mjs': `import imports from 'eslint-plugin-import';
      import tseslint from 'typescript-eslint';
      export default [...tseslint.configs.recommended, {
        files: ['src/**/*.ts'],
        plugins: { import: imports },
        linterOptions: { reportUnusedDisableDirectives: 'error' },
        rules: {
          '@typescript-eslint/member-ordering': 'error',
          '@typescript-eslint/explicit-function-return-type': 'error',
          '@typescript-eslint/explicit-member-accessibility': 'error',
          '@typescript-eslint/explicit-module-boundary-types': 'error',
          'import/order': ['error', { 'newlines-between': 'always', alphabetize: { order: 'asc' } }],
        },
      }];`,
    });
    await app.run('eslint', ['--fix', 'src']);

    const outputs = await generateAll(app, coveringCommands.slice(1, 3));
    expect((await app.run('eslint', ['src'], { mayFail: true })).output).toContain('import/order');
    for (const output of outputs) await paste(app, commandIn(output, /ESLint rules/));
    await app.run('eslint', ['--max-warnings', '0', 'src']);
    expect(
      specsOf(app).filter((path) => app.read(`src/${path}`).includes('eslint-disable')),
    ).toEqual([]);
    await app.ng('test --watch=false', { mayWarn: true });
  },
);

for (const angular of [21, 22] as const) {
  test(
    `Angular CLI ${angular} alone formats the files`,
    { tag: angular === 22 ? '@slow' : [] },
    async () => {
      const app = await createApp({ angular });
      // A plugin that notes each time that a file is parsed.
      app.write({
        'count.mjs': `import { appendFileSync } from 'node:fs';
        import { parsers as own } from 'prettier/plugins/typescript';
        const preprocess = (text, { filepath }) => (appendFileSync('formatted.log', filepath + '\\n'), text);
        export const parsers = { typescript: { ...own.typescript, preprocess } };`,
        '.prettierrc': '{ "semi": false, "plugins": ["./count.mjs"] }',
      });
      await app.ng('generate reducer cart');
      expect(app.read('formatted.log').match(/cart-reducer\.ts/g)).toHaveLength(1);
      expect(app.read('src/app/cart-reducer.ts')).not.toMatch(/;$/m);
    },
  );
}
