import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkout, expect, scratchFolder, test } from '../support';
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

// Only a bundle tells a class from one whose type alone is exported.
test('the manual names every value that an entry point exports', () => {
  const manual = pages.map(read).join();
  const bundles = join(checkout, 'dist/arch-lib/fesm2022');
  const names = readdirSync(bundles)
    .filter((file) => file.endsWith('.mjs') && file !== 'arch-lib-private.mjs')
    .flatMap((file) =>
      /^export \{ (.*) \};/m.exec(readFileSync(join(bundles, file), 'utf8'))![1].split(', '),
    );
  expect(names.filter((name) => !new RegExp(`\\b${name}\\b`).test(manual))).toEqual([]);
});
