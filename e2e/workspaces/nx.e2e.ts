import {
  commandIn,
  expect,
  freePort,
  paste,
  serveApp,
  serveJson,
  startDevServer,
  tarball,
  test,
} from '../support';
import { createNxWorkspace, nxVersions } from './nx-workspace';

for (const { nx, flags } of nxVersions) {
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
