import { type Files, routesFile, withRoutes } from './workspace-case';

const auth = `import { inject, Injectable } from '@angular/core';
import { CanActivateFn, CanMatchFn, Router } from '@angular/router';

export const authGuard: CanActivateFn = () => inject(Router).parseUrl('/login');
export const matchGuard: CanMatchFn = () => inject(Router).parseUrl('/login');
export const guestGuard: CanActivateFn = () => true;
export const hasRole = (role: string): CanActivateFn => () => inject(Router).parseUrl('/login');
export const readyGuard: CanActivateFn = () => true;
export const limit = 3;

@Injectable({ providedIn: 'root' })
export class AuthClass {
  router = inject(Router);
  canActivate() {
    return this.router.parseUrl('/login');
  }
}
`;

function importsFor(code: string) {
  const from = (source: string, names: string[]) => {
    const used = names.filter((name) => new RegExp(`\\b${name}\\b`).test(code));
    return used.length ? `import { ${used.join(', ')} } from '${source}';\n` : '';
  };
  return (
    from('@angular/router', ['mapToCanActivate']) +
    from('./auth', ['AuthClass', 'authGuard', 'guestGuard', 'hasRole', 'matchGuard', 'readyGuard'])
  );
}

/** An app whose guards send everyone to /login, which shows "No such page". */
export const guardedApp = (routes: string, lazy = '[]', prelude = ''): Files => ({
  ...withRoutes(
    `[\n  { path: 'login', component: Missing },\n  ${routes},\n]`,
    importsFor(routes + prelude) + prelude,
  ),
  'src/app/auth.ts': auth,
  'src/app/lazy.routes.ts': routesFile(`${importsFor(lazy)}export default ${lazy};`),
});

const page = (path: string, more = '') =>
  `{ path: '${path}', component: Home${more && `, ${more}`} }`;
const lazy = (path: string) => `{ path: '${path}', loadChildren: () => import('./lazy.routes') }`;
const layout = (more: string, ...children: string[]) =>
  `{ path: '', component: Layout, ${more && `${more}, `}children: [${children.join(', ')}] }`;
const on = 'canActivate: [authGuard]';

export const guardedLayout = guardedApp(layout(on, page('home')));
export const guardedSiblings = guardedApp(`${page('a', on)},\n  ${page('b', on)}`);

/** Each with the flags that are advised, and the path that they lead to. */
export const guardedCases: [string, Files, string, string?][] = [
  ['a layout', guardedLayout, '--parent Layout'],
  [
    'a layout’s canActivateChild',
    guardedApp(layout('canActivateChild: [authGuard]', page('a'))),
    '--parent Layout',
  ],
  [
    'a group without a component',
    guardedApp(`{ path: '', ${on}, children: [${page('a')}] }`),
    '--parent /',
  ],
  [
    'a layout with a path',
    guardedApp(`{ path: 'app', component: Layout, ${on}, children: [] }`),
    '--parent app',
    '/app/products',
  ],
  [
    'a layout in a lazy file',
    guardedApp(lazy(''), `[${layout(on, page('a'))}]`),
    '--parent Layout',
  ],
  ['each sibling', guardedSiblings, '--guard authGuard'],
  [
    'each child of a layout',
    guardedApp(layout('', page('a', on), page('b', on))),
    '--parent Layout --guard authGuard',
  ],
  [
    'a group beside open pages in a layout',
    guardedApp(layout('', page('about'), `{ path: '', ${on}, children: [${page('a')}] }`)),
    '--parent Layout --guard authGuard',
  ],
  [
    'lazy route files',
    guardedApp(`${lazy('a')}, ${lazy('b')}`, `[${page('', 'canMatch: [matchGuard]')}]`),
    '--guard matchGuard',
  ],
  [
    'a layout behind a route that takes its URLs',
    guardedApp(`${page(':slug')}, ${layout(on, page('a'))}`),
    '--guard authGuard',
  ],
  [
    'each child of a layout whose own guard is about something else',
    guardedApp(layout('canActivate: [readyGuard]', page('a', on), page('b', on))),
    '--parent Layout --guard authGuard',
  ],
  ['a call', guardedApp(page('a', "canActivate: [hasRole('a b')]")), `--guard "hasRole('a b')"`],
  [
    'a class',
    guardedApp(page('a', 'canActivate: mapToCanActivate([AuthClass])')),
    '--guard AuthClass',
  ],
  [
    'a shared list',
    guardedApp(page('a', 'canActivate: guards'), '[]', 'const guards = [authGuard];'),
    '--guard authGuard',
  ],
  [
    'a function in place',
    guardedApp(page('a', 'canActivate: [(route, state) => authGuard(route, state)]')),
    '--guard /a',
  ],
  [
    'two guards',
    guardedApp(page('a', `${on}, canMatch: [matchGuard]`)),
    '--guard matchGuard,authGuard',
  ],
  [
    'one guard for all, and roles or guests for some',
    guardedApp(
      [
        page('join', 'canActivate: [guestGuard]'),
        page('a', "canActivate: [authGuard, hasRole('x')]"),
        page('b', on),
      ].join(),
    ),
    '--guard authGuard',
  ],
];
