import { routesFile, withRoutes, type WorkspaceCase } from './workspace-case';

const home = `{ path: 'home', component: Home }`;
const missing = `{ path: '**', component: Missing }`;
const keeps = { '/home': 'Home page', '/nowhere': 'No such page' };
const guarded = `{ path: '', component: Layout, canActivate: [signedIn], children: [${home}, ${missing}] }`;
const lazy = (list: string) => ({
  'src/app/lazy.routes.ts': routesFile(`export default ${list} satisfies Routes;`),
});

/** Route tables in which the last place, or the top level, is the wrong one for a new route. */
export const routeCases: WorkspaceCase[] = [
  {
    name: 'a ** route last',
    keeps,
    files: withRoutes(`[\n  ${home}, // Ours\n  // The rest\n  ${missing}\n]`),
  },
  {
    name: 'a ** route in a spread from another file',
    keeps,
    files: {
      ...withRoutes(`[${home}, ...fallbacks]`, `import { fallbacks } from './fallbacks';`),
      'src/app/fallbacks.ts': routesFile(`export const fallbacks: Routes = [${missing}];`),
    },
  },
  {
    name: 'a ** route that is concatenated',
    keeps,
    files: withRoutes(`own.concat([${missing}])`, `const own: Routes = [${home}];`),
  },
  {
    name: 'a ** route that is computed',
    keeps,
    files: withRoutes(`[${home}, ...['**'].map((path) => ({ path, component: Missing }))]`),
  },
  {
    name: 'paths from an enum and a constant',
    keeps,
    files: withRoutes(
      `[{ path: Paths.Home, component: Home }, { path: \`\${star}*\`, component: Missing }]`,
      `enum Paths { Home = 'home' }\nconst star = '*';`,
    ),
  },
  {
    name: 'a ** redirect',
    files: withRoutes(`[${home}, { path: '**', redirectTo: 'home' }]`),
    keeps: { '/nowhere': 'Home page' },
  },
  {
    name: 'a :slug route',
    files: withRoutes(`[{ path: ':slug', component: Home }]`),
    keeps: { '/about': 'Home page' },
  },
  {
    name: 'a :user/:repo route',
    files: withRoutes(`[{ path: ':user/:repo', component: Home }]`),
    keeps: { '/a/b': 'Home page' },
  },
  {
    name: 'a matcher',
    files: withRoutes(`[{ matcher: (consumed) => ({ consumed }), component: Home }]`),
    keeps: { '/a': 'Home page' },
  },
  {
    name: 'an empty-path lazy route with a ** inside',
    keeps,
    files: {
      ...withRoutes(`[{ path: '', loadChildren: () => import('./lazy.routes') }]`),
      ...lazy(`[${home}, ${missing}]`),
    },
  },
  {
    name: 'the same path in a named outlet',
    files: withRoutes(`[{ path: 'products', outlet: 'aside', component: Home }]`),
  },
  {
    name: 'a guarded layout, without --parent',
    keeps,
    files: withRoutes(`[${guarded}]`),
    warning: /\/products is outside the guard .*signedIn.*--parent Layout/,
  },
  {
    name: 'guards on each page',
    files: withRoutes(
      `[{ path: 'home', component: Home, canMatch: [signedIn] }, { path: 'login', component: Missing }]`,
    ),
    warning: /\/products is outside the guard .*signedIn/,
  },
  {
    name: 'a guarded layout, with --parent /',
    parent: '/',
    within: 'Main layout',
    keeps,
    files: withRoutes(`[${guarded}]`),
  },
  {
    name: 'two empty-path layouts, with --parent naming a component',
    builds: true,
    parent: 'Layout',
    within: 'Main layout',
    keeps,
    files: withRoutes(
      `[{ path: '', component: Bare, children: [{ path: 'login', component: Home }] }, ${guarded}]`,
    ),
  },
  {
    name: 'a lazy parent with its layout inside',
    parent: 'admin',
    path: '/admin/products',
    within: 'Main layout',
    keeps: { '/admin/home': 'Home page' },
    files: {
      ...withRoutes(`[{ path: 'admin', loadChildren: () => import('./lazy.routes') }]`),
      ...lazy(`[${guarded}]`),
    },
  },
  {
    name: 'a lazy NgModule as the parent',
    parent: '/admin/',
    path: '/admin/products',
    within: 'Main layout',
    files: {
      ...withRoutes(
        `[{ path: 'admin', loadChildren: () => import('./admin.module').then((m) => m.AdminModule) }]`,
      ),
      'src/app/admin.module.ts': routesFile(`import { NgModule } from '@angular/core';
import { RouterModule } from '@angular/router';

const routes: Routes = [${guarded}];

@NgModule({ imports: [RouterModule.forChild(routes)], exports: [RouterModule] })
export class AdminRoutingModule {}

@NgModule({ imports: [AdminRoutingModule] })
export class AdminModule {}`),
    },
  },
  {
    name: 'a nested, scoped parent',
    parent: 'admin/shop',
    path: '/admin/shop/products',
    within: 'Main layout',
    files: withRoutes(
      `[{ path: 'admin', children: [scopedRoute({ path: 'shop', component: Layout, children: [${missing}] })] }]`,
      `import { scopedRoute } from 'arch-lib/router';`,
    ),
  },
  {
    name: 'a parent made by a helper function',
    parent: 'shop',
    path: '/shop/products',
    within: 'Main layout',
    keeps: { '/blog/home': 'Home page', '/blog/products': 'No such page' },
    files: withRoutes(
      `[Shell.wrap('shop', [${home}]), Shell.wrap('blog', [${home}]), ${missing}]`,
      `class Shell {\n  static wrap(path: string, children: Routes) {\n    return { path, component: Layout, children };\n  }\n}`,
    ),
  },
  {
    name: 'a parent that has an outlet but no children yet',
    parent: 'admin',
    path: '/admin/products',
    within: 'Main layout',
    files: withRoutes(
      `[\n  {\n    path: 'admin',\n    loadComponent: () => import('./pages').then((m) => m.Layout)\n  }\n]`,
    ),
  },
];
