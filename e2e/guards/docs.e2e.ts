import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { checkout, expect, scratchFolder, test } from '../support';
import { compile } from './compile';

const pages = [
  'README.md',
  'CHANGELOG.md',
  ...readdirSync(join(checkout, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const read = (page: string) => readFileSync(join(checkout, page), 'utf8');
const prose = (page: string) => read(page).replace(/^```[^]*?^```/gm, '');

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

test('every link within the manual leads to a file, and to its heading', () => {
  const anchorsOf = (page: string) =>
    [...prose(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replace(/ /g, '-'),
    );
  const broken = pages.flatMap((page) =>
    [...prose(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)]
      .filter(([, file, anchor]) => {
        const target = file ? join(dirname(page), file) : page;
        return (
          !existsSync(join(checkout, target)) || (anchor && !anchorsOf(target).includes(anchor))
        );
      })
      .map(([link]) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
  expect(
    pages.slice(1).filter((page) => !read('README.md').includes(`(${page})`)),
    'pages that the README leaves out',
  ).toEqual([]);
});

test('the manual names every value that an entry point exports', () => {
  const manual = pages.map(read).join();
  const bundles = join(checkout, 'dist/arch-lib/fesm2022');
  const names = readdirSync(bundles)
    .filter((file) => file.endsWith('.mjs'))
    .flatMap((file) =>
      /^export \{ (.*) \};/m.exec(readFileSync(join(bundles, file), 'utf8'))![1].split(', '),
    );
  expect(names.filter((name) => !new RegExp(`\\b${name}\\b`).test(manual))).toEqual([]);
});
