import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { linkInstall } from '../support/installs';
import {
  type App,
  checkout,
  expect,
  install,
  scaffoldApp,
  serveApp,
  tarball,
  test,
} from '../support';

/** A new app in which each package has the version that `versionOf` gives, if it gives one. */
async function appWith(versionOf: (name: string) => string | undefined): Promise<App> {
  const app = await scaffoldApp(21);
  const manifest = JSON.parse(app.read('package.json'));
  for (const group of [manifest.dependencies, manifest.devDependencies]) {
    for (const name of Object.keys(group)) group[name] = versionOf(name) ?? group[name];
    if (versionOf('vitest') === '') delete group.vitest;
  }
  app.write({ 'package.json': JSON.stringify(manifest, null, 2) });
  linkInstall(await install(manifest), app.root);
  return app;
}

test(
  'a feature works on the lowest versions that the peer ranges allow',
  { tag: '@slow' },
  async ({ page }) => {
    const { peerDependencies, dependencies } = JSON.parse(
      readFileSync(join(checkout, 'package.json'), 'utf8'),
    );
    const lowest = (name: string) =>
      /[\d.]+/.exec({ ...peerDependencies, ...dependencies }[name] ?? '')?.[0];
    const partner = (name: string) =>
      name === '@angular/build' ? '@angular/cli' : '@angular/core';
    const app = await appWith(
      (name) => lowest(name) ?? (name.startsWith('@angular/') ? lowest(partner(name)) : undefined),
    );
    await app.ng(['add', tarball(), '--skip-confirmation'], { mayWarn: true });
    for (const name of Object.keys(peerDependencies)) {
      expect(JSON.parse(app.read(`node_modules/${name}/package.json`)).version).toBe(lowest(name));
    }

    await app.ng('generate feature product');
    await app.ng(
      'generate feature order --api /api/orders --paginate --methods get,getList,create,update,delete,watch,watchList',
    );
    await app.ng('test --watch=false', { mayWarn: true });
    const site = await serveApp(await app.build());
    try {
      await page.goto(`${site.url}/products/new`);
      await page.getByLabel('Name').fill('Lamp');
      await page.getByRole('button', { name: 'Save' }).click();
      await expect(page.getByRole('heading', { name: 'Lamp' })).toBeVisible();
    } finally {
      await site.stop();
    }
  },
);

test(
  'ng add refuses Angular 20 after a forced install, and changes nothing',
  { tag: '@slow' },
  async () => {
    const app = await appWith((name) =>
      name.startsWith('@angular/') ? '^20.3.0' : name === 'vitest' ? '' : undefined,
    );
    await app.run('npm', ['install', '--force', tarball()]);
    const before = app.read('angular.json');
    const { status, output } = await app.ng('add arch-lib --skip-confirmation', { mayFail: true });
    expect(output).toMatch(
      /needs Angular from 21\.1\.0 to 22\.x, and this workspace has 20\.3\.\d+/,
    );
    expect(status).toBe(1);
    expect(app.read('angular.json')).toBe(before);
  },
);
