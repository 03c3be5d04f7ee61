import { cpSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { type App, createApp, expect, paste, scratchFolder, tarball, test } from '../support';
import { createNxWorkspace, nxVersions } from '../workspaces/nx-workspace';

const GENERATE = 'arch-lib:feature ticket --fields title,notes? --layers domain --methods create';
/** It creates, changes and deletes files. */
const UPDATE = 'arch-lib:feature ticket --update --remove-fields notes --methods get';

/** Everything in the sources, and the names of arch-lib's temporary files at the root. */
function stateOf(app: App, sources: string) {
  const paths = readdirSync(app.path(sources), { recursive: true, encoding: 'utf8' });
  const read = (path: string) => statSync(app.path(path)).isFile() && app.read(path);
  return {
    files: Object.fromEntries(paths.map((path) => [path, read(`${sources}/${path}`)])),
    temporary: readdirSync(app.root).filter((name) => name.startsWith('.arch-lib')),
  };
}

/** Kills `host generate line` at each write in turn, and runs it again. The app ends as after one run. */
async function killAtEveryWrite(app: App, host: string, sources: string, line: string) {
  const args = ['generate', ...line.split(' ')];
  const scratch = scratchFolder('kill');
  cpSync(app.path(sources), join(scratch, 'start'), { recursive: true });
  await app.run(host, args);
  const end = stateOf(app, sources);
  expect(end.temporary).toEqual([]);

  for (let write = 1; ; write++) {
    rmSync(app.path(sources), { recursive: true });
    cpSync(join(scratch, 'start'), app.path(sources), { recursive: true });
    const env = {
      NODE_OPTIONS: `--require ${JSON.stringify(join(__dirname, 'kill-at-write.cjs'))}`,
      KILL_AT: String(write),
      KILL_COUNT: join(scratch, `count-${write}`),
    };
    const { status } = await app.run(host, args, { env, mayFail: true });
    if (statSync(env.KILL_COUNT).size < write) return expect(write).toBeGreaterThan(8);

    expect(status).not.toBe(0);
    await app.run(host, args);
    expect(stateOf(app, sources), `killed at write ${write}`).toEqual(end);
  }
}

/** Makes the feature fall behind, by a setting that the templates follow. */
function changeWorkspace(app: App, tsconfig: string) {
  app.write({
    [tsconfig]: (text) =>
      text.replace('"compilerOptions": {', '$& "exactOptionalPropertyTypes": true,'),
  });
}

test('ng update names the features that can be upgraded, and changes none', async () => {
  const app = await createApp();
  await app.ng(`generate ${GENERATE}`);
  changeWorkspace(app, 'tsconfig.json');
  app.write({
    'package.json': (text) => text.replace('"dependencies": {', '$& "arch-lib": "*",'),
  });
  const before = stateOf(app, 'src');

  const { output } = await app.ng('update arch-lib --migrate-only --from 0.1.0', {
    env: { NG_DISABLE_VERSION_CHECK: '1' },
    mayWarn: true,
  });

  expect(output).toMatch(/can be upgraded:\s+ticket: newer templates[^]*features --upgrade/);
  expect(stateOf(app, 'src')).toEqual(before);
});

// Jest does the same to the arch-lib command, in CI.
test('ng generate can be killed at any write', { tag: '@slow' }, async () => {
  test.slow();
  const app = await createApp();
  for (const line of [GENERATE, UPDATE]) await killAtEveryWrite(app, 'ng', 'src', line);
});

test('nx can be killed at any write, and migrates without a change', { tag: '@slow' }, async () => {
  test.slow();
  const app = await createNxWorkspace(nxVersions[0].nx, nxVersions[0].flags);
  await paste(app, `nx add arch-lib@file:${tarball()}`);
  const sources = 'apps/shop/src';
  for (const line of [GENERATE, UPDATE]) {
    await killAtEveryWrite(app, 'nx', sources, `${line} --project shop`);
  }

  await app.run(
    'nx',
    'g arch-lib:feature ticket --update --add-fields due?:date --project shop'.split(' '),
  );
  changeWorkspace(app, 'apps/shop/tsconfig.json');
  const { schematics } = JSON.parse(
    app.read('node_modules/arch-lib/dist/arch-schematics/migrations.json'),
  );
  const migrations = Object.entries<object>(schematics).map(([name, each]) => ({
    ...each,
    name,
    package: 'arch-lib',
  }));
  app.write({ 'migrations.json': JSON.stringify({ migrations }) });
  const before = stateOf(app, sources);
  const { output } = await app.run('nx', ['migrate', '--run-migrations'], {
    env: { NX_MIGRATE_USE_LOCAL: 'true', NX_MIGRATE_SKIP_INSTALL: 'true' },
  });
  expect(output).toMatch(/can be upgraded:\s+ticket: newer[^]*nx g arch-lib:features --upgrade/);
  expect(stateOf(app, sources)).toEqual(before);
});
