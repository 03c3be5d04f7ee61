import { newApp, withFiles } from '../../test/schematic-runner';
import { typed } from '../../test/typed';
import { type Files, withRoutes } from '../../test/workspaces/workspace-case';

const pages = ['login', 'home', 'orders', 'orders/:id', 'profile'].map(
  (path) => `{ path: '${path}', component: Home }`,
);
const entries = "[{ label: 'Home', link: '/home' }, { label: 'Orders', link: '/orders' }]";
const loop = '<nav>@for (item of items; track item) {<a [routerLink]="item.link"></a>}</nav>';
const header = { 'src/app/header.html': '<header><a routerLink="/profile"></a></header>' };

async function adviceWith(files: Files) {
  const app = withFiles(await newApp(), {
    ...withRoutes(`[{ path: '', component: Layout, children: [${pages.join()}] }]`),
    'src/app/app.html': '<router-outlet />',
    ...files,
  });
  const { output } = await typed('ng generate arch-lib:page about --skip-tests', app);
  return /No menu leads to \/about yet\. (.*)/.exec(output)?.[1];
}

it.each([
  ['src/app/core/navbar.html', `<a routerLink="/home"></a><a [routerLink]="['/orders']"></a>`],
  ['src/app/_nav.ts', `export const items = ${entries};`],
  ['src/app/app.constants.ts', `export const items = ${entries.replaceAll('link', 'routerLink')};`],
  [
    'src/assets/menu.json',
    '[{ "name": "A", "route": "home" }, { "name": "B", "route": "orders" }]',
  ],
])('the advice names the menu in %s, and not the markup around it', async (path, text) => {
  expect(await adviceWith({ ...header, 'src/app/sidebar.html': loop, [path]: text })).toBe(
    `The app's is in ${path}: add an entry there.`,
  );
});

it.each<[string, Files]>([
  ['comes from a server', { ...header, 'src/app/sidebar.html': loop }],
  [
    'only has a name like that of another file',
    { 'src/app/navigation.service.ts': "post({ name: 'a', url: '/api/a' }, { url: '/api/b' });" },
  ],
  [
    'may be either of two',
    { 'src/app/admin-menu.ts': `a = ${entries};`, 'src/app/user-menu.ts': `b = ${entries};` },
  ],
])('it names no file when the menu %s', async (_, files) => {
  expect(await adviceWith(files)).toBe("Add an entry to the app's.");
});

it('there is none when an entry leads there', async () => {
  const menu = "export const items = [{ title: 'About', url: '/about' }];";
  expect(await adviceWith({ 'src/app/menu.ts': menu })).toBeUndefined();
});
