import { HostTree } from '@angular-devkit/schematics';
import { changedFiles } from '../../test/mount';
import { filesOf, runSchematic, withFiles } from '../../test/schematic-runner';
import { commandIn, typed } from '../../test/typed';
import type { Files } from '../../test/workspaces/workspace-case';

const json = (value: object) => JSON.stringify(value, null, 2);
const routesPath = 'apps/shop/src/app/app.routes.ts';

/** An app, a server and two libraries. The end-to-end tests run Nx itself. */
const workspace = (files: Files = {}) =>
  withFiles(new HostTree(), {
    'nx.json': json({
      generators: { '@nx/angular:component': { style: 'scss' } },
      targetDefaults: { serve: { options: { port: 4300 } } },
    }),
    'tsconfig.base.json': json({
      compilerOptions: {
        paths: {
          '@acme/catalog': ['./libs/catalog/src/index.ts'],
          '@acme/auth': ['./libs/auth/src/index.ts'],
        },
      },
    }),
    'apps/api/project.json': json({
      name: 'api',
      projectType: 'application',
      targets: { build: { executor: '@nx/esbuild:esbuild' } },
    }),
    'apps/shop/project.json': json({
      name: 'shop',
      projectType: 'application',
      targets: {
        build: {
          executor: '@angular/build:application',
          options: {
            browser: '{projectRoot}/src/start.ts',
            styles: ['{projectRoot}/src/styles.scss'],
          },
        },
        serve: { executor: '@angular/build:dev-server' },
        test: { executor: '@nx/jest:jest' },
      },
    }),
    'apps/shop/src/styles.scss': '',
    'apps/shop/src/start.ts': `import { bootstrapApplication } from '@angular/platform-browser';
import { provideRouter } from '@angular/router';
import { App } from './app/app';
import { appRoutes } from './app/app.routes';

bootstrapApplication(App, { providers: [provideRouter(appRoutes)] });`,
    'apps/shop/src/app/app.ts': `import { Component } from '@angular/core';
import { NxWelcome } from './nx-welcome';

@Component({ imports: [NxWelcome], templateUrl: './app.html' })
export class App {}`,
    'apps/shop/src/app/app.html':
      '<app-nx-welcome></app-nx-welcome>\n<router-outlet></router-outlet>',
    'apps/shop/src/app/nx-welcome.ts': `import { Component } from '@angular/core';

@Component({ template: '<!-- This is a starter component --><h1>Welcome shop 👋</h1>' })
export class NxWelcome {}`,
    [routesPath]: 'export const appRoutes = [];',
    'libs/catalog/project.json': json({ name: 'catalog', projectType: 'library' }),
    'libs/catalog/src/index.ts': '',
    'libs/auth/project.json': json({ name: 'auth', projectType: 'library' }),
    'libs/auth/src/index.ts': "export * from './lib/guard';\nexport * from './lib/routes';",
    'libs/auth/src/lib/guard.ts': 'export const authGuard = () => false;',
    'libs/auth/src/lib/routes.ts':
      "import { authGuard } from './guard';\nexport const shell = [{ path: '', canActivate: [authGuard], children: [] }];",
    ...files,
  });

it('init sets up the one Angular app, in place of the welcome page, and speaks of nx', async () => {
  const before = workspace();
  const added = await runSchematic('init', {}, before);
  expect(changedFiles(before, added.tree).sort()).toEqual(
    ['app/app.html', 'app/app.ts', 'start.ts'].map((path) => `/apps/shop/src/${path}`),
  );
  expect(added.tree.readText('apps/shop/src/app/app.html')).toMatch(
    /<h1[^>]*>Welcome shop<\/h1>[^]*<router-outlet/,
  );
  expect(added.tree.readText('apps/shop/src/app/app.ts')).not.toContain('NxWelcome');
  expect(commandIn(added.output)).toBe('nx g arch-lib:feature product --project shop');

  const { tree, output } = await typed(commandIn(added.output), added.tree);
  expect(output).toBe('Run "nx serve shop" and open http://localhost:4300/products');
  expect(tree.exists('apps/shop/src/arch.scss')).toBe(true);
  expect(tree.readText('apps/shop/src/styles.scss')).toBe("@use './arch';\n");
});

it('init keeps a shell that shows more than the welcome page', async () => {
  const { tree } = await runSchematic(
    'init',
    {},
    workspace({ 'apps/shop/src/app/app.html': '<nav></nav><app-nx-welcome />' }),
  );
  expect(tree.readText('apps/shop/src/app/app.html')).toContain('<app-nx-welcome />');
  expect(tree.readText('apps/shop/src/app/app.ts')).toContain('[NxWelcome, ArchStatus]');
});

it('a library’s feature is exported from its index and loaded by its alias', async () => {
  const { output, tree } = await typed(
    'nx g feature review --project catalog --guard authGuard',
    workspace(),
  );
  expect(output).toContain('Add this to libs/catalog/src/index.ts');
  expect(output).toMatch(
    /app.routes.ts[^]*import { authGuard } from '@acme\/auth'[^]*import\('@acme\/catalog'\)/,
  );
  expect(output).toContain(
    "In apps/shop/src/styles.scss: @use '../../../libs/catalog/src/arch.css';",
  );
  // It has no test runner, so its build would not leave specs out.
  expect(Object.keys(filesOf(tree)).filter((path) => path.endsWith('.spec.ts'))).toEqual([]);
});

it('a guard in a library’s routes is imported by its alias, and the library is not edited', async () => {
  const guarded = workspace({
    [routesPath]:
      "export const appRoutes = [{ path: '', loadChildren: () => import('@acme/auth').then((m) => m.shell) }];",
  });
  const first = await typed('nx g feature product --project shop', guarded);
  const { tree, warnings } = await typed(commandIn(first.warnings[0]), first.tree);
  expect(warnings).toEqual([]);
  expect(changedFiles(first.tree, tree)).toEqual([`/${routesPath}`]);
  expect(tree.readText(routesPath)).toMatch(/from '@acme\/auth'[^]*canActivate: \[authGuard\]/);
});

it('a library’s feature is moved in the app that loads it', async () => {
  const { tree: generated } = await typed('nx g feature review --project catalog', workspace());
  const mounted = withFiles(generated, {
    'libs/catalog/src/index.ts':
      "export { default as reviewRoutes } from './lib/features/review/review.routes';",
    [routesPath]:
      "export const appRoutes = [{ path: 'reviews', loadChildren: () => import('@acme/catalog').then((m) => m.reviewRoutes) }];",
  });
  const { tree } = await typed(
    'nx g feature review --project catalog --guard authGuard --route stars',
    mounted,
  );
  const paths = '/libs/catalog/src/lib/features/review/review-path.ts';
  expect(changedFiles(mounted, tree).sort()).toEqual([`/${routesPath}`, paths]);
  expect(tree.readText(paths)).toContain("routePath('stars')");
  expect(tree.readText(routesPath).match(/path: '\w+'|import\('.*?'\)|canActivate: \S+]/g)).toEqual(
    ["path: 'stars'", "import('@acme/catalog')", 'canActivate: [authGuard]'],
  );
});

it('--proxy is set in the app’s project.json', async () => {
  const { tree } = await typed(
    'nx g feature product --api /api/products --proxy http://localhost:3000',
    workspace(),
  );
  expect(tree.readJson('apps/shop/project.json')).toHaveProperty('targets.serve.options', {
    proxyConfig: 'apps/shop/proxy.conf.json',
  });
  expect(tree.exists('apps/shop/proxy.conf.json')).toBe(true);
});
