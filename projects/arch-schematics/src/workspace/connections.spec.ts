import { newApp, runSchematic, withFiles } from '../../test/schematic-runner';
import { type Files, withConfig } from '../../test/workspaces/workspace-case';

const depending = (name: string): Files => ({
  'package.json': (text) => text.replace('"dependencies": {', `$& "${name}": "1",`),
});
const ownShell: Files = { 'src/app/app.html': '<router-outlet />' };
const outputWith = async (files: Files) =>
  (
    await runSchematic(
      'feature',
      { name: 'product', skipTests: true },
      withFiles((await runSchematic('ng-add', {}, await newApp())).tree, files),
    )
  ).output;

it.each<[string, Files, RegExp]>([
  [
    'toasts from a package',
    depending('ngx-toastr'),
    /own toasts \(ngx-toastr\).*inject\(AppStatus\).listen/,
  ],
  [
    'toasts of its own',
    { 'src/app/core/toast.service.ts': 'export class ToastService {}' },
    /own toasts \(ToastService\)/,
  ],
  ['translations', depending('@jsverse/transloco'), /product.routes.ts.*@jsverse\/transloco/],
  [
    'a TitleStrategy',
    withConfig(
      "import { TitleStrategy } from '@angular/router';\nexport const appConfig = { providers: [provideRouter(routes), { provide: TitleStrategy }] };",
    ),
    /product.routes.ts.*TitleStrategy/,
  ],
])('the output says what to connect in an app with %s', async (_, files, note) => {
  expect(await outputWith(files)).toMatch(note);
});

it.each<[string, Files]>([
  ['a new app', {}],
  [
    'a menu that has the link',
    { ...ownShell, 'src/app/nav.html': '<a routerLink="/products"></a>' },
  ],
  [
    'toasts that are connected',
    { ...depending('ngx-toastr'), 'src/app/toasts.ts': 'inject(AppStatus).listen(show);' },
  ],
])('it gives only the address in %s', async (_, files) => {
  expect(await outputWith(files)).toBe('Run "ng serve" and open http://localhost:4200/products');
});

it('ng add names the toasts too', async () => {
  const { output } = await runSchematic(
    'ng-add',
    {},
    withFiles(await newApp(), depending('ngx-sonner')),
  );
  expect(output).toContain('own toasts (ngx-sonner)');
});
