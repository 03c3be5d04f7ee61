import { copyFileSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  type App,
  checkout,
  createBareApp,
  expect,
  install,
  paste,
  scaffoldApp,
  tarball,
  test,
} from '../support';

const slow = { tag: '@slow' };

/** Puts a package manager first on the app's `PATH`. */
async function use(app: App, manager: string, packages: Record<string, string>) {
  const bin = join(await install({ devDependencies: packages }), 'node_modules/.bin');
  app.env['PATH'] = [bin, app.env['PATH']].join(delimiter);
  app.write({
    'angular.json': (text) =>
      text.replace('"packageManager": "npm"', `"packageManager": "${manager}"`),
    'package.json': (text) => text.replace(/ *"packageManager".*\n/, ''),
  });
  copyFileSync(tarball(), app.path('arch-lib-0.2.0.tgz'));
}

/** Runs commands that the manual must also hold, so that the two cannot drift apart. */
async function follow(app: App, ...commands: string[]) {
  const manual = readFileSync(join(checkout, 'docs/installation.md'), 'utf8');
  for (const command of commands) {
    expect(manual).toContain(command);
    await paste(
      app,
      command.replace('git+file:///path/to/arch-lib', `git+${pathToFileURL(checkout).href}`),
    );
  }
  expect(app.read('src/app/app.config.ts')).toContain('provideArch()');
}

for (const version of ['10', '11', '12']) {
  test(`npm ${version} installs the tarball, also in a later npm ci`, slow, async () => {
    const app = await createBareApp();
    await use(app, 'npm', { npm: version });
    expect((await app.run('npm', ['--version'])).stdout).toMatch(new RegExp(`^${version}\\.`));
    await follow(app, 'ng add ./arch-lib-0.2.0.tgz --skip-confirmation');
    await app.run('npm', ['ci']);
    await app.ng('generate feature product');
    await app.build();
  });
}

for (const version of ['10', '12']) {
  test(
    `npm ${version} installs the last commit from git, also in a later npm ci`,
    slow,
    async () => {
      // The package is built twice, each time after installing its tools.
      test.slow();
      const app = await createBareApp();
      await use(app, 'npm', { npm: version });
      await follow(
        app,
        'echo allow-git=root >> .npmrc',
        'npm install git+file:///path/to/arch-lib',
        'ng add arch-lib',
      );
      await app.run('npm', ['ci']);
      await app.ng('generate feature product');
      await app.build();
    },
  );
}

for (const version of ['10', '12']) {
  test(`every import resolves in the strictest layout of pnpm ${version}`, slow, async () => {
    const app = await scaffoldApp(21);
    await use(app, 'pnpm', { pnpm: version });
    // Without hoisting, a package sees only what it declares. Angular needs no install scripts.
    app.write({
      'pnpm-workspace.yaml': 'hoist: false\npreferOffline: true\nstrictDepBuilds: false\n',
    });
    await app.run('pnpm', ['install']);

    await follow(app, 'ng add ./arch-lib-0.2.0.tgz --skip-confirmation');
    expect(app.exists('node_modules/@angular-devkit')).toBe(false);
    expect(app.exists('node_modules/.pnpm/node_modules/@angular-devkit')).toBe(false);
    await app.ng('generate feature product');
    await app.build();
  });
}

for (const linker of ['node-modules', 'pnp']) {
  test(
    `Yarn 4 with the ${linker} linker adds, generates, builds and passes the specs`,
    slow,
    async () => {
      const app = await scaffoldApp(21);
      await use(app, 'yarn', { '@yarnpkg/cli-dist': '4' });
      Object.assign(app.env, {
        YARN_NPM_REGISTRY_SERVER: (
          await app.run('npm', ['config', 'get', 'registry'])
        ).stdout.trim(),
        YARN_ENABLE_IMMUTABLE_INSTALLS: 'false',
        YARN_ENABLE_TELEMETRY: 'false',
      });
      app.write({ '.yarnrc.yml': `nodeLinker: ${linker}\n`, 'yarn.lock': '' });
      await app.run('yarn', ['install']);

      await follow(
        app,
        'yarn add arch-lib@file:./arch-lib-0.2.0.tgz',
        'yarn ng generate arch-lib:ng-add',
      );
      await paste(
        app,
        'yarn install --immutable && yarn ng generate feature product && yarn arch-lib generate page about',
      );
      await paste(app, 'yarn ng build');
      expect((await paste(app, 'yarn ng test --watch=false')).output).toMatch(
        /Test Files +\d+ passed/,
      );
    },
  );
}
