import { type App, commandIn, createApp, expect, paste, test } from '../support';
import { coveringCommands } from '../tools/covering-commands';
import { generateAll, specsOf } from './generate-all';

function withoutGlobals(app: App, runner: string) {
  app.write({
    'tsconfig.spec.json': (text) => text.replace('"vitest/globals"', ''),
    'src/app/app.spec.ts': (text) =>
      `import { beforeEach, describe, expect, it } from '${runner}';\n${text}`,
  });
}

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
      // The app's own spec needs the reset that generated ones bring along.
      'src/app/app.spec.ts': (text) =>
        text.replace(
          'await TestBed.configureTestingModule',
          'await TestBed.resetTestingModule().configureTestingModule',
        ),
      'jest.setup.cjs': `require('jest-preset-angular/setup-env/zoneless').setupZonelessTestEnv();`,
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
    // eslint-plugin-import does not take ESLint 10.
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

test('an HTTP spec that fails its verify() fails alone', { tag: '@slow' }, async () => {
  const app = await createApp();
  await app.ng('generate feature product --api /api/products');
  await app.ng('generate feature order --api /api/orders');
  const [spec] = specsOf(app).filter((path) => /http-order/.test(path));
  app.write({
    [`src/${spec}`]: (text) =>
      text.replace(/expect\(await result\).*/, "$& repository.get('2').subscribe();"),
  });
  const { output } = await app.ng('test --watch=false', { mayFail: true, env: { NO_COLOR: '1' } });
  expect(output).toMatch(/Expected no open requests/);
  expect(output).toMatch(/Tests +1 failed \| \d\d+ passed/);
});
