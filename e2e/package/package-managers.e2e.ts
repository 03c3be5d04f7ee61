import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkout, createBareApp, expect, install, scaffoldApp, tarball, test } from '../support';

test('npm installs the last commit from git, and ng add sets it up', { tag: '@slow' }, async () => {
  const app = await createBareApp();
  await app.run('npm', ['install', `git+${pathToFileURL(checkout).href}`]);
  await app.ng('add arch-lib');
  await app.ng('generate feature product');
  await app.build();
  expect(app.read('src/app/app.config.ts')).toContain('provideArch()');
});

test('every import resolves in pnpm’s strictest layout', { tag: '@slow' }, async () => {
  const pnpm = await install({ devDependencies: { pnpm: '^10.0.0' } });
  const app = await scaffoldApp(21);
  app.env['PATH'] += delimiter + join(pnpm, 'node_modules/.bin');
  app.write({
    // Without hoisting, a package sees only what it declares.
    '.npmrc': 'hoist=false\nprefer-offline=true\n',
    'angular.json': (text) => text.replace('"packageManager": "npm"', '"packageManager": "pnpm"'),
    'package.json': (text) => text.replace(/ *"packageManager".*\n/, ''),
  });
  await app.run('pnpm', ['install']);

  await app.ng(['add', tarball(), '--skip-confirmation']);
  expect(app.exists('node_modules/@angular-devkit')).toBe(false);
  expect(app.exists('node_modules/.pnpm/node_modules/@angular-devkit')).toBe(false);
  await app.ng('generate feature product');
  await app.build();
});
