import { filesOf, newApp, runSchematic, withFiles } from '../../test/schematic-runner';
import type { Files } from '../../test/workspaces/workspace-case';

const spec = 'src/app/app.spec.ts';
const importing = (runner: string) =>
  `import { describe, expect, it } from '${runner}';\nexpect(1);`;
const types = (name: string): Files => ({
  'tsconfig.spec.json': (text) => text.replace('"vitest/globals"', name),
});
const builder = (name: string): Files => ({
  'angular.json': (text) => text.replace('@angular/build:unit-test', name),
});

async function newSpecs(files: Files) {
  const before = withFiles(await newApp(), files);
  const { tree } = await runSchematic('reducer', { name: 'cart' }, before);
  return Object.entries(filesOf(tree)).filter(([path]) => /cart.*\.(spec|test)\.ts$/.test(path));
}

it.each<[string, Files, string | undefined]>([
  ['a new app', {}, undefined],
  ['specs that import only vi', { [spec]: "import { vi } from 'vitest';\nexpect(vi);" }, undefined],
  ['specs that import from vitest', { [spec]: importing('vitest') }, 'vitest'],
  [
    'specs that import from Jest',
    { ...builder('@nx/jest:jest'), [spec]: importing('@jest/globals') },
    '@jest/globals',
  ],
  ['specs of both kinds, and globals', { 'src/a.spec.ts': importing('vitest') }, undefined],
  [
    'specs of both kinds, and no globals',
    { ...types(''), 'src/a.spec.ts': importing('vitest') },
    'vitest',
  ],
  ['no specs and no globals', { ...types(''), [spec]: null }, 'vitest'],
  [
    'no specs, and Jest without its types',
    { ...types(''), ...builder('@nx/jest:jest'), [spec]: null },
    '@jest/globals',
  ],
  [
    'no specs, and Jest with its types',
    { ...types('"jest"'), ...builder('@nx/jest:jest'), [spec]: null },
    undefined,
  ],
  [
    'no specs, and a Vite config without globals',
    { ...builder('@nx/vitest:test'), 'vite.config.mts': 'export default {};', [spec]: null },
    'vitest',
  ],
  [
    'no specs, and Karma',
    { ...types('"jasmine"'), ...builder('@angular/build:karma'), [spec]: null },
    undefined,
  ],
  [
    'another tool’s specs beside them',
    { 'src/a.spec.ts': importing('@playwright/test') },
    undefined,
  ],
])('a new spec follows %s', async (_, files, runner) => {
  const [[, text]] = await newSpecs(files);
  expect(/import {.*\bexpect, it } from '(.*)'/.exec(text)?.[1]).toBe(runner);
});

it('a new spec is named .test.ts where all are', async () => {
  const [[path]] = await newSpecs({ [spec]: null, 'src/app/app.test.ts': '' });
  expect(path).toBe('/src/app/cart-reducer.test.ts');
});

const analog = (globals: boolean): Files => ({
  'vite.config.mts': `import angular from '@analogjs/vite-plugin-angular';
    export default { plugins: [angular()], test: { globals: ${globals} } };`,
  [spec]: importing('vitest'),
});

it.each<[string, Files, boolean]>([
  ['Analog’s plugin without globals', analog(false), true],
  [
    'Jest without globals',
    {
      ...builder('@nx/jest:jest'),
      'jest.config.js': 'module.exports = { injectGlobals: false };',
      [spec]: importing('@jest/globals'),
    },
    true,
  ],
  ['Analog’s plugin with globals', analog(true), false],
  ['Angular’s own runner', { ...types(''), [spec]: importing('vitest') }, false],
])('a new spec resets the TestBed only where Angular cannot: %s', async (_, files, resets) => {
  const [[, text]] = await newSpecs(files);
  const hook = /import \{ TestBed \}[^]*import \{ afterEach,[^]*TestBed.resetTestingModule\(\)/;
  expect([hook.test(text), text.includes('afterEach')]).toEqual([resets, resets]);
});
