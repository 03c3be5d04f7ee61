import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { type App, commandIn, createApp, expect, paste, serveApp, test } from '../support';

const pages = `import { Component } from '@angular/core';
import { RouterOutlet } from '@angular/router';

@Component({ selector: 'app-home', template: 'Home page' })
export class Home {}

@Component({ selector: 'app-login', template: 'Please sign in' })
export class Login {}

@Component({ selector: 'app-layout', imports: [RouterOutlet], template: 'Main layout <router-outlet />' })
export class Layout {}
`;

const guard = `import { inject } from '@angular/core';
import { Router } from '@angular/router';

export const authGuard = () => !!localStorage.getItem('user') || inject(Router).parseUrl('/login');
`;

const imports = `import { Routes } from '@angular/router';
import { authGuard } from './auth';
import { Home, Layout, Login } from './pages';
`;

const ways = {
  'a layout': `{ path: '', component: Layout, canActivate: [authGuard], children: [{ path: 'home', component: Home }] }`,
  'each sibling': `{ path: 'home', component: Home, canActivate: [authGuard] }, { path: 'more', component: Layout, canActivate: [authGuard] }`,
  'lazy route files': `{ path: 'home', loadChildren: () => import('./lazy.routes') }, { path: 'more', loadChildren: () => import('./lazy.routes') }`,
};

async function guardedApp(routes: string) {
  const app = await createApp();
  const isLazy = routes.includes('lazy.routes');
  const own = isLazy
    ? `import { Routes } from '@angular/router';\nimport { Login } from './pages';\n`
    : imports;
  app.write({
    'src/app/pages.ts': pages,
    'src/app/auth.ts': guard,
    'src/app/lazy.routes.ts': `${imports}export default [{ path: '', component: Layout, canMatch: [authGuard], children: [{ path: '', component: Home }, { path: 'x', component: Login }] }] satisfies Routes;`,
    'src/app/app.routes.ts': `${own}\nexport const routes: Routes = [{ path: 'login', component: Login }, ${routes}];\n`,
  });
  return app;
}

const mountsIn = (app: App) => app.read('src/app/app.routes.ts').match(/product\.routes/g);

for (const [way, routes] of Object.entries(ways)) {
  test(`with pages guarded by ${way}, the printed command keeps a signed-out visitor out`, async ({
    page,
  }) => {
    const app = await guardedApp(routes);
    const { output } = await app.ng('generate feature product');
    const list = 'src/app/features/product/presentation/list/product-list-page.html';
    app.write({ [list]: (html) => `${html}<p>My edit</p>` });
    const moved = await paste(app, commandIn(output, /anyone can open it/));
    expect(moved.output).toContain('behind authGuard');
    expect(moved.output).not.toContain('anyone can open it');
    expect(mountsIn(app)).toHaveLength(1);

    const site = await serveApp(await app.build('--configuration', 'development'));
    try {
      for (const path of ['/products', '/products/new', '/products/1', '/products/1/edit']) {
        await page.goto(site.url + path);
        await expect(page.getByText('Please sign in')).toBeVisible();
        await expect(page).toHaveURL(`${site.url}/login`);
      }
      await page.evaluate(() => localStorage.setItem('user', 'ada'));
      await page.goto(`${site.url}/products`);
      await expect(page.getByRole('heading', { name: 'Products' })).toBeVisible();
      await expect(page.getByText('My edit')).toBeVisible();
    } finally {
      await site.stop();
    }
  });
}

test('ng generate asks a terminal before it writes, and Enter chooses the guard', async () => {
  test.skip(process.platform !== 'linux', 'It takes a terminal from the script command of Linux.');
  const app = await guardedApp(ways['a layout']);
  const child = spawn('script', ['-qec', 'ng generate feature product', '/dev/null'], {
    cwd: app.root,
    env: { ...app.env, CI: '', NG_FORCE_AUTOCOMPLETE: 'false' },
  });
  let output = '';
  child.stdout.on('data', (chunk) => (output += chunk));
  const closed = once(child, 'close');
  try {
    await expect.poll(() => output, { timeout: 120_000 }).toContain('Choose from 1 to');
    expect(output).toContain('1) inside Layout');
    expect(app.exists('src/app/features')).toBe(false);
    child.stdin.write('\n');
    expect(await closed).toEqual([0, null]);
  } finally {
    child.kill();
  }
  expect(app.read('src/app/app.routes.ts')).toMatch(
    /authGuard[^]*children: \[[^\]]*product\.routes/,
  );
  expect(output).not.toContain('so anyone can open it');
});

test('a server-rendered app builds after a feature has moved', { tag: '@slow' }, async () => {
  const app = await createApp({ flags: ['--ssr'] });
  await app.ng('generate feature product');
  await app.ng('generate feature product --route shop/wares');
  await app.build();
  expect(app.read('src/app/app.routes.server.ts')).toContain('shop/wares/**');
  expect(app.read('src/app/app.routes.server.ts')).not.toContain('products');
});
