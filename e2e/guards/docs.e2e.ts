import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, scratchFolder, test } from '../support';
import { exportedValues } from './bundles';
import { compile } from './compile';
import { pages, read } from './manual-pages';

/** A block whose first line is `// name.ts` can be imported from every page, its own first. */
test('every ts sample compiles', async () => {
  const folder = scratchFolder('docs');
  // These samples need a generated feature, and e2e/manual builds them in an app that has it.
  const compiled = pages.filter((page) => !/^docs\/(tutorial|recipes)/.test(page));
  for (const page of compiled) {
    mkdirSync(join(folder, page), { recursive: true });
    for (const { 1: code, index } of read(page).matchAll(/^```ts\n([^]*?)^```/gm)) {
      const line = read(page).slice(0, index).split('\n').length;
      const name = /^\/\/ ([\w.-]+\.ts)\n/.exec(code)?.[1] ?? `line-${line}.ts`;
      writeFileSync(join(folder, page, name), code, { flag: 'wx' });
    }
  }
  const { status, output } = await compile(folder, {
    rootDirs: compiled,
    moduleDetection: 'force',
  });
  expect(status, output).toBe(0);
});

test('the manual names every value that an entry point exports', () => {
  const manual = pages.map(read).join();
  expect(exportedValues().filter((name) => !new RegExp(`\\b${name}\\b`).test(manual))).toEqual([]);
});
