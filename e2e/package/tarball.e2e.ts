import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkout, expect, run, tarball, test } from '../support';

const tool = (name: string, ...args: string[]) =>
  run(join(checkout, 'node_modules/.bin', name), args, { cwd: checkout, mayFail: true });

test('the tarball passes publint', async () => {
  const { status, output } = await tool('publint', 'run', tarball(), '--strict');
  expect(status, output).toBe(0);
});

test('the tarball passes are-the-types-wrong', async () => {
  // Like every Angular package, this one is ES modules only.
  const { status, output } = await tool('attw', tarball(), '--profile', 'esm-only');
  expect(status, output).toBe(0);
});

test('the tarball holds the licences and the guide for agents, and no sources or specs of the project', async () => {
  const { stdout } = await run('tar', ['-tzf', tarball()], { cwd: checkout });
  const files = stdout
    .trim()
    .split('\n')
    .map((path) => path.replace('package/', ''));
  expect(files).toEqual(
    expect.arrayContaining([
      'LICENSE',
      'docs/agents.md',
      'dist/arch-schematics/THIRD-PARTY-NOTICES.txt',
    ]),
  );
  expect(
    files.filter(
      (path) =>
        !/^(dist\/|LICENSE$|(README|CHANGELOG|docs\/agents)\.md$|package\.json$)/.test(path),
    ),
  ).toEqual([]);
  expect(files.filter((path) => /\.spec\.[jt]s$/.test(path))).toEqual([]);
});

test('the notices hold those of packages that are bundled inside bundled packages', async () => {
  const path = 'package/dist/arch-schematics/THIRD-PARTY-NOTICES.txt';
  const { stdout } = await run('tar', ['-xzOf', tarball(), path], { cwd: checkout });
  for (const file of [
    'prettier/THIRD-PARTY-NOTICES.md',
    'prettier/LICENSE',
    'ajv/LICENSE',
    'fast-uri/LICENSE',
  ]) {
    const text = readFileSync(join(checkout, 'node_modules', file), 'utf8').trim();
    expect(stdout.includes(text), file).toBe(true);
  }
});

test('the lock file names no registry', () => {
  expect(readFileSync(join(checkout, 'package-lock.json'), 'utf8')).not.toContain('"resolved"');
});
