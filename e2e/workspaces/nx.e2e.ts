import { join } from 'node:path';
import { App } from '../support/app';
import { userEnvironment } from '../support/run';
import {
  commandIn,
  expect,
  freePort,
  newerNode,
  paste,
  scratchFolder,
  serveApp,
  serveJson,
  startDevServer,
  tarball,
  test,
} from '../support';

/** Nx 22 makes an Angular 21 workspace, here with Jest. Nx 24 makes an Angular 22 one with Vitest. */
const versions = [
  { nx: '~22.7.0', flags: '--unitTestRunner=jest --linter=eslint' },
  { nx: '~24.0.0', flags: '--linter=eslint' },
];

async function createNxWorkspace(nx: string, flags: string) {
  const root = scratchFolder('nx');
  const app = new App(root, {
    ...userEnvironment(join(root, 'node_modules/.bin'), await newerNode()),
    NX_DAEMON: 'false',
    NX_NO_CLOUD: 'true',
    NX_TUI: 'false',
  });
  app.write({
    'package.json': JSON.stringify({
      name: '@acme/source',
      private: true,
      devDependencies: { nx, '@nx/angular': nx },
    }),
    'nx.json': JSON.stringify({ analytics: false, neverConnectToCloud: true }),
    '.gitignore': 'node_modules\ndist\n.angular\n.nx\n',
  });
  await app.run('npm', ['install']);
  await paste(
    app,
    `nx g @nx/angular:application apps/shop --e2eTestRunner=none --no-interactive ${flags}`,
  );
  await paste(app, `nx g @nx/angular:library libs/catalog --no-interactive ${flags}`);
  return app;
}

for (const { nx, flags } of versions) {
  test(
    `an Nx ${nx} workspace adds, generates, builds and passes its specs`,
    { tag: '@slow' },
    async ({ page }) => {
      test.slow();
      const app = await createNxWorkspace(nx, flags);
      const routes = 'apps/shop/src/app/app.routes.ts';
      const port = await freePort();
      const api = await serveJson({ orders: [{ id: '1', name: 'First order' }] });
      app.write({
        'apps/shop/project.json': (text) =>
          text.replace(':dev-server",', `$& "options": { "port": ${port} },`),
      });
      const printed: string[] = [];
      const run = async (command: string) => {
        const { output } = await paste(app, command);
        printed.push(output);
        return output;
      };

      const added = await run(`nx add arch-lib@file:${tarball()}`);
      expect(app.read('apps/shop/src/app/app.html')).not.toContain('nx-welcome');
      await run(commandIn(added, /first feature/));
      await run('nx g arch-lib:feature product --route wares --project shop --defaults');
      const order = await run(
        'nx g arch-lib:feature order --api /api/orders --methods get,getList --project shop',
      );
      const proxied = await run(
        commandIn(order, /has no proxy/).replace('http://localhost:3000', api.url),
      );
      await run('cd apps/shop && npx arch-lib generate page about');

      const inLibrary = await run('nx g arch-lib:feature review --project catalog');
      const [, entry, exported] = /Add this to (\S+):\s+(export .*)/.exec(inLibrary) ?? [];
      const [route] = /\{\s+path: [^]*?\n\s*\},/.exec(inLibrary) ?? [];
      app.write({
        [entry]: (text) => `${text}\n${exported}\n`,
        [routes]: (text) => text.replace(/\];\s*$/, `${route}];`),
      });
      await run(commandIn(inLibrary, /ESLint rules/));
      expect(printed.join('\n')).not.toMatch(/\bng (generate|serve|add)|angular\.json|public-api/);
      expect(app.exists('angular.json')).toBe(false);

      await run('nx run-many -t build test lint --parallel=1');
      const site = await serveApp(app.path('dist/apps/shop/browser'));
      const [, serve, url] = /Run "(.*)" and open (.*)/.exec(proxied) ?? [];
      const server = await startDevServer(app, serve);
      try {
        for (const [path, name] of [
          ['wares', 'Products'],
          ['reviews', 'Reviews'],
          ['about', 'About'],
        ]) {
          await page.goto(`${site.url}/${path}`);
          await expect(page.getByRole('heading', { name })).toBeInViewport();
        }
        await page.goto(url);
        await expect(page.getByRole('link', { name: 'First order' })).toBeVisible();
      } finally {
        await Promise.all([site.stop(), server.stop(), api.stop()]);
      }
    },
  );
}
