import { pages } from '../../projects/arch-schematics/test/workspaces/workspace-case';
import { walkThrough } from '../consumer/crud';
import {
  type App,
  createBareApp,
  expect,
  serveApp,
  serveJson,
  type Server,
  tarball,
  test,
} from '../support';

const coreModule = `import { HTTP_INTERCEPTORS, HttpHandler, HttpRequest } from '@angular/common/http';
import { NgModule } from '@angular/core';

const signing = {
  intercept: (request: HttpRequest<unknown>, next: HttpHandler) =>
    next.handle(request.clone({ setHeaders: { authorization: 'Signed' } })),
};

@NgModule({ providers: [{ provide: HTTP_INTERCEPTORS, useValue: signing, multi: true }] })
export class CoreModule {}
`;

const routes = `[
  { path: '', component: Layout, canActivate: [signedIn], children: [{ path: '**', component: Missing }] },
]`;

const savedOnWindows = (text: string) => `\uFEFF${text.replace(/\n/g, '\r\n')}`;

test.describe('an NgModule app on zone.js, with old file names and no strict mode', () => {
  test.describe.configure({ mode: 'serial' });
  let app: App;
  let api: Server | undefined;
  let site: Server | undefined;

  test.beforeAll(async () => {
    app = await createBareApp({
      flags: [
        '--standalone=false',
        '--zoneless=false',
        '--strict=false',
        '--style=scss',
        '--file-name-style-guide=2016',
      ],
      packages: { '@ngrx/schematics': '^21.0.0' },
    });
    app.write({
      'angular.json': (text) =>
        savedOnWindows(
          text.replace('"cli": {', '$& "schematicCollections": ["@ngrx/schematics",], // NgRx'),
        ),
      // The CLI would run Prettier over every file that is edited.
      'package.json': (text) => text.replace(/ *"prettier": "[^"]*",\n/, ''),
      'src/app/pages.ts': pages,
      'src/app/core.module.ts': coreModule,
      'src/app/app.module.ts': (text) =>
        savedOnWindows(
          `import { CoreModule } from './core.module';\n${text.replace('BrowserModule,', '$& CoreModule,')}`,
        ),
      'src/app/app-routing.module.ts': (text) =>
        savedOnWindows(
          `import { Layout, Missing, signedIn } from './pages';\n${text.replace('[]', routes)}`,
        ),
    });
  });
  test.afterAll(() => Promise.all([site?.stop(), api?.stop()]));

  test('ng add can keep the welcome page, and says how to get past NgRx’s feature', async () => {
    const { output } = await app.ng([
      'add',
      tarball(),
      '--skip-confirmation',
      '--no-replace-welcome',
    ]);
    expect(output).toContain('ng generate arch-lib:feature');
    expect(app.read('src/app/app.component.html')).toMatch(/Congratulations[^]*<arch-status/);
  });

  test('a feature is generated in the folder that the command runs in', async () => {
    app.write({
      'src/app/app.component.html': '<h1>Hello, {{ title() }}</h1><router-outlet /><arch-status />',
    });
    await app.ng('generate arch-lib:feature product --api /api/products --parent Layout', {
      cwd: 'src/app',
    });
    expect(app.exists('src/app/product/product.routes.ts')).toBe(true);
  });

  test('the edited files keep their byte-order mark, line endings and comments', () => {
    for (const file of ['angular.json', 'src/app/app.module.ts', 'src/app/app-routing.module.ts']) {
      expect(app.read(file)).toMatch(/^\uFEFF[^]*(arch-lib|product)/);
      expect(app.read(file)).not.toMatch(/[^\r]\n/);
    }
    expect(app.read('angular.json')).toContain('"arch-lib",], // NgRx');
  });

  test('it works inside the guarded layout, through the app’s interceptor', async ({ page }) => {
    api = await serveJson({ products: [] });
    site = await serveApp(await app.build('--configuration=development'), api);
    const request = page.waitForRequest('**/api/products');
    await page.goto(`${site.url}/products`);
    expect((await request).headers()).toMatchObject({ authorization: 'Signed' });
    await expect(page.locator('app-layout')).toContainText('Products');
    await walkThrough(page, 'product', 'Products');

    await page.goto(`${site.url}/nowhere`);
    await expect(page.getByText('No such page')).toBeVisible();
  });

  test('its own spec and the generated ones pass', { tag: '@slow' }, async () => {
    const { output } = await app.ng('test --watch=false --reporters=verbose');
    expect(output).toContain('app.component.spec.ts');
  });
});
